import { createCompiler as createKernel } from "@keywright/core/minimal";
import { compile as compileOnce, defineKeyword, draft2020, isValid, SchemaError, validate } from "keywright";
import { describe, expect, it } from "vitest";
import { z } from "zod";
import { loadStandalone } from "../support/every-engine.js";
import { inBothEngines, issues, keyword } from "./support.js";

const within = defineKeyword({
  appliesTo: "number",
  value: z.string(),
  validate: (instance, name, scope) => instance <= scope.context[name] || scope.fail({ limit: scope.context[name] }),
});
const keywords = { within };
const schema = { items: { within: "seats" } };
const [small, large] = [{ context: { seats: 2 } }, { context: { seats: 9 } }];

inBothEngines("defineKeyword", (compile) => {
  it("calls the function for values of its types, with the output of its value's type", () => {
    const seen = [];
    const noting = defineKeyword({
      appliesTo: ["string", "null"],
      value: z.string().transform((text) => text.length),
      validate: (instance, value) => seen.push([instance, value]) > 0,
    });
    expect(compile({ items: { noting: "abc" } }, { keywords: { noting } }).isValid(["a", 1, null])).toBe(true);
    expect(seen).toEqual([
      ["a", 3],
      [null, 3],
    ]);
  });

  it("needs only validate, whose false is an issue", () => {
    const is = defineKeyword({ validate: (instance, value) => instance === value });
    expect(issues(compile({ items: { is: 1 } }, { keywords: { is } }), [1, {}])).toEqual(["is /1"]);
  });

  it("refuses a wrong value at its place", () => {
    expect(() => compile({ items: { within: 5 } }, { keywords })).toThrow(SchemaError);
    expect(() => compile({ items: { within: 5 } }, { keywords })).toThrow("#/items/within");
  });

  it("refuses a definition without a function, or with a member that it does not know", () => {
    expect(() => defineKeyword({})).toThrow(/needs a validate function/);
    expect(() => defineKeyword({ type: "string", validate: Boolean })).toThrow(/takes no "type".*appliesTo/);
  });
});

inBothEngines("the context", (compile) => {
  it("reaches a keyword through every method", async () => {
    const validator = compile(schema, { keywords });
    for (const [options, valid] of [
      [small, false],
      [large, true],
    ]) {
      expect(validator.isValid([5], options)).toBe(valid);
      expect(validator.validate([5], options).valid).toBe(valid);
      expect((await validator.validateAsync([5], options)).valid).toBe(valid);
      expect([...validator.iterErrors([5], options)].length === 0).toBe(valid);
      expect(validator.evaluate([5], options).valid).toBe(valid);
      expect(!validator["~standard"].validate([5], { libraryOptions: options }).issues).toBe(valid);
    }
    expect(validator.assert([5], large)).toEqual([5]);
    expect(() => validator.assert([5], small)).toThrow("/0");
  });

  it("stays with a result, whose branches may be read after other calls", () => {
    const validator = compile({ anyOf: [{ within: "seats" }, { type: "string" }] }, { keywords });
    const [union] = validator.validate(5, small).errors;
    expect(validator.isValid(5, large)).toBe(true);
    expect(union.branches[0][0].params).toEqual({ limit: 2 });
  });

  it("is undefined without one, after a call that threw, and in an array's callback", () => {
    const seen = [];
    const noting = keyword((instance, scope) => {
      seen.push(scope.context);
      if (instance === "throw") throw new Error("from the keyword");
      return true;
    });
    const validator = compile({ noting: true }, { keywords: { noting } });
    expect(() => validator.isValid("throw", { context: 1 })).toThrow("from the keyword");
    validator.isValid(1);
    validator.isValid(1, Object.create({ context: "inherited" }));
    expect([1, 2].filter(validator.isValid)).toEqual([1, 2]);
    expect([1, 2].map(validator.assert)).toEqual([1, 2]);
    expect(seen).toEqual([1, ...Array(6).fill(undefined)]);
  });

  it("is each call's own when a keyword calls its validator", () => {
    const seen = [];
    const nesting = keyword((instance, scope) => {
      if (instance === "outer") {
        validator.isValid("with", { context: "inner" });
        validator.isValid("without");
      }
      return seen.push([instance, scope.context]) > 0;
    });
    const validator = compile({ nesting: true }, { keywords: { nesting } });
    validator.isValid("outer", { context: "outer" });
    expect(Object.fromEntries(seen)).toEqual({ with: "inner", without: undefined, outer: "outer" });
  });

  it("is not confused by verdicts that the guard remembers", () => {
    const twice = { $ref: "#" };
    const doubling = { within: "seats", allOf: [{ items: twice }, { items: twice }] };
    const data = Array.from({ length: 40 }).reduce((inner) => [inner], 5);
    const validator = compile(doubling, { keywords });
    expect([large, small, large].map((options) => validator.isValid(data, options))).toEqual([true, false, true]);
  });

  it("reaches a format in its long form, and not a plain function", () => {
    const calls = [];
    const noting = (...given) => calls.push(given) > 0;
    const formats = { plain: noting, long: { type: "string", validate: noting } };
    const validator = compile({ prefixItems: [{ format: "plain" }, { format: "long" }] }, { formats });
    validator.isValid(["a", "b"], { context: 7 });
    validator.evaluate(["c", "d"], { context: 8 });
    expect(calls).toEqual([["a"], ["b", 7], ["c"], ["d", 8]]);
  });
});

describe("the context", () => {
  it("reaches generated code as out.context", () => {
    class Emitting {
      validate() {
        throw new Error("not emitted");
      }
      emit(out) {
        out.assert(out.js`${out.instance} === ${out.context}`);
      }
    }
    const { isValid } = compileOnce({ is: true }, { keywords: { is: Emitting }, engine: "generated" });
    expect([isValid(1, { context: 1 }), isValid(1, { context: 2 })]).toEqual([true, false]);
  });

  it("reaches the keywords and formats of a standalone module", () => {
    const isOwner = (name, context) => name === context.owner;
    const formats = { owner: { type: "string", validate: isOwner } };
    const validator = compileOnce({ items: { within: "seats", format: "owner" } }, { keywords, formats });
    const isValid = loadStandalone(validator, { within, isOwner });
    const verdicts = [[2, "ann"], [3], ["bob"]].map((data) => isValid(data, { context: { seats: 2, owner: "ann" } }));
    expect(verdicts).toEqual([true, false, false]);
  });

  it("is an option of the one-off functions", () => {
    expect(isValid(schema, [5], { keywords, ...large })).toBe(true);
    expect(validate(schema, [5], { keywords, ...small }).errors[0].params).toEqual({ limit: 2 });
  });

  it("needs no feature", async () => {
    const validator = createKernel({ plugins: [draft2020()], keywords }).compile(schema);
    expect([validator.isValid([5], small), (await validator.validateAsync([5], large)).valid]).toEqual([false, true]);
  });
});
