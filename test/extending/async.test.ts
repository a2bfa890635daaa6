import { createCompiler as createKernel } from "@keywright/core/minimal";
import { asyncValidation, compile as compileOnce, defineKeyword, draft2020, explain, keywords } from "keywright";
import { standalone } from "keywright/standalone";
import { describe, expect, it } from "vitest";
import { z } from "zod";
import { brief } from "../support/rule.js";
import { inBothEngines, keyword } from "./support.js";

const tick = () => new Promise((resolve) => setImmediate(resolve));

/** A keyword that passes the strings in its value, with what it was asked and how much of that at once. */
function service() {
  const state = { asked: [], running: 0, peak: 0 };
  const among = defineKeyword({
    async: true,
    async validate(instance, listed, scope) {
      state.asked.push(instance);
      state.peak = Math.max(state.peak, ++state.running);
      await tick();
      state.running--;
      return listed.includes(instance) || scope.fail({ listed }, "is not listed");
    },
  });
  return Object.assign(state, { options: { keywords: { among } } });
}

const found = async (validator, data, options) => (await validator.validateAsync(data, options)).errors.map(brief);
const [a, b] = [{ among: ["a"] }, { among: ["b"] }];

inBothEngines("an asynchronous keyword", (compile) => {
  it.each([
    ["a reference", { items: { $ref: "#/$defs/a" }, $defs: { a } }, ["a", "x"], ["among /1"], ["a", "x"]],
    ["not", { items: { not: a } }, ["a", "x"], ["not /0"], ["a", "x"]],
    ["if", { items: { if: a, then: false, else: b } }, ["a", "b", "x"], ["false /0", "among /2"], "a b x b x"],
    ["anyOf", { items: { anyOf: [a, b] } }, ["a", "b", "x"], ["anyOf /2"], "a b x b x"],
    ["oneOf", { items: { oneOf: [a, { among: ["a", "b"] }] } }, ["a", "b"], ["oneOf /0"], "a a b b"],
    ["contains", { contains: a, maxContains: 1 }, ["a", "x", "a"], ["maxContains "], "a x"],
    ["propertyNames", { propertyNames: a }, { x: 1, a: 1, y: 1 }, ["propertyNames /x", "propertyNames /y"], "x a y"],
    ["unevaluatedItems", { contains: a, unevaluatedItems: false }, ["x", "a"], ["unevaluatedItems /0"], "x a"],
    [
      "unevaluatedProperties",
      { anyOf: [{ properties: { p: a } }, { properties: { q: b } }], unevaluatedProperties: { among: ["y"] } },
      { p: "a", q: "x" },
      ["among /q"],
      "a x x",
    ],
    ["a mistake elsewhere", { required: ["z"], properties: { p: a } }, { p: "x" }, ["required ", "among /p"], "x"],
  ])("is right under %s, and asks only what it needs", async (_, schema, data, expected, asked) => {
    const state = service();
    const validator = compile(schema, state.options);
    expect((await found(validator, data)).map((issue) => issue.trim())).toEqual(expected.map((issue) => issue.trim()));
    expect(state.asked.join(" ")).toBe([asked].flat().join(" "));
  });

  it("gives a result with the value, or with its own params and message", async () => {
    const { validateAsync } = compile(a, service().options);
    expect(await validateAsync("a")).toEqual({ valid: true, value: "a", errors: [] });
    const [{ params, message }] = (await validateAsync("x")).errors;
    expect({ params, message }).toEqual({ params: { listed: ["a"] }, message: "is not listed" });
    expect((await Promise.all(["a", "x"].map(validateAsync))).map(({ valid }) => valid)).toEqual([true, false]);
  });

  it.each([
    ["before it", { minLength: 2, ...a }],
    ["after it", { ...a, minLength: 2 }],
    ["behind a reference", { ...a, $ref: "#/$defs/long" }],
    ["beside a reference to it", { $ref: "#/$defs/a", minLength: 2 }],
    ["in a branch", { anyOf: [{ ...a, minLength: 2 }, false] }],
    ["in a condition", { not: { not: { ...a, minLength: 2 } } }],
  ])("does not start for a value that a keyword %s rejects", async (_, items) => {
    const state = service();
    const validator = compile({ items, $defs: { a, long: { minLength: 2 } } }, state.options);
    expect(await found(validator, ["x", "xx"])).toHaveLength(2);
    expect(state.asked).toEqual(["xx"]);
  });

  it("does not start for an object with a wrong property, and hides no issue then", async () => {
    const state = service();
    const schema = { ...a, properties: { p: b, n: { type: "number" } }, unevaluatedProperties: false };
    const issues = await found(compile(schema, state.options), { p: "b", n: "1", extra: 1 });
    expect(issues).toEqual(["type /n", "unevaluatedProperties /extra"]);
    expect(state.asked).toEqual(["b"]);
  });

  it("runs in the branch that was meant, so that explain shows all its mistakes", async () => {
    const state = service();
    const branch = (kind, name) => ({ properties: { kind: { const: kind }, n: { type: "number" }, name } });
    const validator = compile({ oneOf: [branch(1, a), branch(2, b)] }, state.options);
    const { errors } = await validator.validateAsync({ kind: 2, n: "1", name: "x" });
    expect(explain(errors).map(brief).sort()).toEqual(["among /name", "type /n"]);
    expect(state.asked).toEqual(["x"]);
  });

  it("runs side by side up to a limit, once for each value and call", async () => {
    const data = Array.from({ length: 200 }, (_, index) => `${index % 100}`);
    for (const [concurrency, peak] of [
      [undefined, 32],
      [3, 3],
      [Number.POSITIVE_INFINITY, 100],
    ]) {
      const state = service();
      const validator = compile({ items: a }, state.options);
      expect(await found(validator, data, { concurrency })).toHaveLength(200);
      expect([state.peak, state.asked.length]).toEqual([peak, 100]);
      await validator.validateAsync(["0"]);
      expect(state.asked).toHaveLength(101);
    }
    await expect(compile(a, service().options).validateAsync(1, { concurrency: 0 })).rejects.toThrow(/"concurrency"/);
  });

  it("has its own call's context and place after it has waited", async () => {
    const at = defineKeyword({
      async: true,
      readsPlace: true,
      async validate(_instance, _value, scope) {
        await tick();
        return scope.path[0] === scope.context && scope.parent === scope.root;
      },
    });
    const validator = compile({ items: { at: true } }, { keywords: { at } });
    const results = [0, 1].map((context) => found(validator, ["same", "same"], { context }));
    expect(await Promise.all(results)).toEqual([["at /1"], ["at /0"]]);
  });

  it("may apply synchronous subschemas, and mark keys", async () => {
    class Named {
      static async = true;
      static subschemas = "value";
      static descends = true;
      constructor(_, site) {
        this.subschema = site.subschema();
      }
      async validate(instance, scope) {
        await tick();
        scope.markEvaluated("name");
        return scope.applyAt(this.subschema, instance[instance.name], instance.name);
      }
    }
    const options = { keywords: { named: Named } };
    const validator = compile({ named: { type: "number" }, unevaluatedProperties: false }, options);
    expect(await found(validator, { name: "p", p: 1 })).toEqual([]);
    expect(await found(validator, { name: "p", p: "1", q: 1 })).toEqual(["type /p", "unevaluatedProperties /q"]);
    expect(() => compile({ named: { named: true } }, options)).toThrow(/#\/named: .* must be synchronous/);
  });

  it("is right under a custom applicator that counts what it applies, or derives new objects", async () => {
    class Exactly {
      static subschemas = "list";
      constructor(_, site) {
        this.subschemas = keywords.subschemasAt(site);
      }
      validate(instance, scope) {
        return this.subschemas.filter((subschema) => scope.apply(subschema, JSON.parse(instance))).length === 1;
      }
    }
    let calls = 0;
    const has = defineKeyword({ async: true, validate: async (instance, name) => ++calls > 0 && name in instance });
    const validator = compile(
      { exactly: [false, { has: "p" }, { has: "q" }] },
      { keywords: { exactly: Exactly, has } },
    );
    expect([await found(validator, '{"q":1}'), calls]).toEqual([[], 2]);
  });

  it("ends with an error if the data never settles", async () => {
    let count = 0;
    const data = Object.defineProperty({}, "p", { enumerable: true, get: () => count++ });
    const any = defineKeyword({ async: true, validate: async () => true });
    const validator = compile({ properties: { p: { any: true } } }, { keywords: { any } });
    await expect(validator.validateAsync(data)).rejects.toThrow(/do not end/);
  });

  it("is guarded against exponential work, in the schema and in shared data", async () => {
    const state = service();
    const items = { $ref: "#" };
    const schema = {
      anyOf: [
        { type: "array", allOf: [{ items }, { items }] },
        { type: "string", ...a },
      ],
    };
    const validator = compile(schema, state.options);
    const shared = (leaf) => Array.from({ length: 40 }).reduce((inner) => [inner, inner], leaf);
    expect((await validator.validateAsync(shared("a"))).valid).toBe(true);
    expect((await validator.validateAsync(shared("x"))).valid).toBe(false);
    expect(state.asked).toEqual(["a", "x"]);
  });

  it("propagates a rejection at once, also under not, and starts nothing more", async () => {
    const asked = [];
    const failing = defineKeyword({
      async: true,
      validate(instance) {
        asked.push(instance);
        return instance === 1 ? Promise.reject(new RangeError("down")) : new Promise(() => {});
      },
    });
    const validator = compile({ items: { not: { failing: true } } }, { keywords: { failing } });
    await expect(validator.validateAsync([0, 1, 2, 3], { concurrency: 2 })).rejects.toThrow(RangeError);
    await tick();
    expect(asked).toEqual([0, 1]);
  });

  it("is aborted by a signal, which it gets", async () => {
    const controller = new AbortController();
    const { signal } = controller;
    const signals = [];
    const slow = defineKeyword({
      async: true,
      validate: (_, __, scope) => tick(signals.push(scope.signal)).then(Boolean),
    });
    const validator = compile({ items: { slow: true } }, { keywords: { slow } });
    const result = validator.validateAsync([0, 1], { signal, concurrency: 1 });
    controller.abort(new Error("stop"));
    await expect(result).rejects.toThrow("stop");
    await expect(validator.validateAsync([2], { signal })).rejects.toThrow("stop");
    await expect(compile({}).validateAsync(1, { signal })).rejects.toThrow("stop");
    await tick();
    expect(signals).toHaveLength(1);
    expect(signals[0]).toBe(signal);
  });

  it("makes the synchronous methods throw, and ~standard return a promise", async () => {
    const validator = compile({ properties: { p: a } }, service().options);
    const [{ wording }] = (await validator.validateAsync({ p: "x" })).errors;
    for (const method of ["isValid", "validate", "assert", "iterErrors", "evaluate"]) {
      expect(() => validator[method](1)).toThrow(TypeError);
      expect(() => validator[method](1, wording)).toThrow('"among" at #/properties/p/among is asynchronous');
    }
    await expect(validator["~standard"].validate({ p: "x" })).resolves.toEqual({
      issues: [{ message: "is not listed", path: ["p"] }],
    });
    expect(compile({ $defs: { a } }, service().options).isValid(1)).toBe(true);
  });
});

inBothEngines("an asynchronous format", (compile) => {
  const using = (format, options) =>
    compile({ items: { format: "f" } }, { formats: { f: { type: "string", async: true, ...format } }, ...options });

  it("is asked once for each string, with the context and the signal", async () => {
    const calls = [];
    const validator = using({ validate: async (...given) => calls.push(given) && given[0] === "a" });
    const { signal } = new AbortController();
    expect(await found(validator, ["a", "x", 1, "x"], { context: 7, signal })).toEqual(["format /1", "format /3"]);
    expect(calls).toEqual([
      ["a", 7, signal],
      ["x", 7, signal],
    ]);
    expect(() => validator.isValid([])).toThrow('"format" with "f" at #/items/format is asynchronous');
  });

  it("may be a Standard Schema", async () => {
    const validator = using({ validate: z.string().refine(async (text) => text === "a") });
    expect(await found(validator, ["a", "x"])).toEqual(["format /1"]);
  });

  it("propagates a rejection, unless throws names its class", async () => {
    const validate = async (text) => Promise.reject(text === "x" ? new RangeError("no") : new TypeError("bug"));
    await expect(using({ validate }).validateAsync(["x"])).rejects.toThrow(RangeError);
    const validator = using({ validate, throws: [RangeError] });
    expect((await validator.validateAsync(["x"])).errors[0].cause).toBeInstanceOf(RangeError);
    await expect(validator.validateAsync(["y"])).rejects.toThrow("bug");
  });

  it("leaves the validator synchronous where it only annotates", () => {
    expect(using({ validate: async () => false }, { assertFormats: false }).isValid(["x"])).toBe(true);
  });

  it("gives a subclass of the format keyword a verdict, not a promise", async () => {
    class Negated extends keywords.Format {
      validate(instance, scope) {
        return !super.validate(instance, scope);
      }
    }
    const validator = using({ validate: async (text) => text === "a" }, { keywords: { format: Negated } });
    expect(await found(validator, ["a", "x"])).toEqual(["format /0"]);
  });
});

describe("an asynchronous keyword", () => {
  it("needs its feature in the kernel", async () => {
    const compile = (...features) =>
      createKernel({ plugins: [draft2020(), ...features], ...service().options }).compile(a);
    expect(() => compile()).toThrow(/"among" needs a plugin: add asyncValidation\(\)/);
    expect(await found(compile(asyncValidation()), "a")).toEqual([]);
  });

  it("is refused by standalone modules", () => {
    expect(() => standalone(compileOnce(a, service().options))).toThrow(/"among" at #\/among is asynchronous/);
  });

  it("must declare that it is", async () => {
    const undeclared = keyword(async () => false);
    await expect(compileOnce({ undeclared: 1 }, { keywords: { undeclared } }).validateAsync(1)).rejects.toThrow(
      /promise/,
    );
  });
});
