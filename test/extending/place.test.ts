import { createCompiler as createKernel } from "@keywright/core/minimal";
import {
  compile as compileOnce,
  defineKeyword,
  draft2020,
  explain,
  LimitError,
  placeTracking,
  toPointer,
} from "keywright";
import { standalone } from "keywright/standalone";
import { describe, expect, it } from "vitest";
import { inBothEngines, issues, keyword } from "./support.js";

const sameAs = keyword(
  function (instance, scope) {
    return instance === scope.parent[this.value];
  },
  { readsPlace: true },
);
const notAt = defineKeyword({
  readsPlace: true,
  validate: (_, pointer, scope) => toPointer(scope.path) !== pointer || scope.fail({ path: scope.path }),
});
const keywords = { sameAs, notAt };
const nest = (depth, leaf) => Array.from({ length: depth }).reduce((inner) => [inner], leaf);

inBothEngines("a keyword that reads its place", (compile) => {
  const here = { here: true };
  const child = { a: [0, "x"] };

  it.each([
    ["the root", here, 1, []],
    ["properties and prefixItems", { properties: { a: { prefixItems: [true, here] } } }, child, ["a", 1]],
    ["patternProperties", { patternProperties: { "^a": here } }, child, ["a"]],
    ["additionalProperties", { additionalProperties: here }, JSON.parse('{"__proto__":1}'), ["__proto__"]],
    ["items", { items: { items: here } }, [[], [1]], [1, 0]],
    ["contains", { contains: { type: "string", $ref: "#/$defs/here" }, $defs: { here } }, ["x"], [0]],
    ["unevaluatedProperties", { properties: { b: true }, unevaluatedProperties: here }, { b: 1, c: 2 }, ["c"]],
    ["unevaluatedItems", { prefixItems: [true], unevaluatedItems: here }, [1, 2], [1]],
    ["unions", { items: { anyOf: [{ oneOf: [here, false] }] } }, [1], [0]],
    ["conditions", { items: { if: { not: { not: here } }, else: false } }, [1], [0]],
    ["dependentSchemas", { dependentSchemas: { a: { properties: { a: here } } } }, child, ["a"]],
    ["propertyNames", { items: { propertyNames: here } }, [child], [0, "a"]],
    ["a dynamic reference", { items: { $dynamicRef: "#h" }, $defs: { h: { $dynamicAnchor: "h", ...here } } }, [1], [0]],
  ])("has the path, the parent and the root under %s", (_, schema, data, path) => {
    const seen = new Set();
    const parent = path.length === 0 ? undefined : path.slice(0, -1).reduce((value, key) => value[key], data);
    const noting = defineKeyword({
      readsPlace: true,
      validate(_instance, _value, scope) {
        seen.add(JSON.stringify([scope.path, scope.parent === parent, scope.root === data]));
        return scope.context === undefined;
      },
    });
    const validator = compile(schema, { keywords: { here: noting } });
    expect(issues(validator, data)).toEqual([]);
    const { errors } = validator.validate(data, { context: "fail" });
    expect(explain(errors)).toHaveLength(1);
    expect([...seen]).toEqual([JSON.stringify([path, true, true])]);
  });

  it("compares siblings", () => {
    const validator = compile({ items: { properties: { again: { sameAs: "password" } } } }, { keywords });
    const rows = ["a", "b"].map((again) => ({ password: "a", again }));
    expect(issues(validator, rows)).toEqual(["sameAs /1/again"]);
  });

  it("knows its place in a branch that is read later", () => {
    const schema = { items: { anyOf: [{ $ref: "#/$defs/a" }, false] }, $defs: { a: { items: { notAt: "/1/0" } } } };
    const validator = compile(schema, { keywords });
    const [union] = validator.validate([[1], [1]]).errors;
    validator.isValid([[1]]);
    expect(union.branches[0].map(({ params }) => params.path)).toEqual([[1, 0]]);
  });

  it("gives a derived value the place of its source", () => {
    class Trimmed {
      static subschemas = "value";
      constructor(_, site) {
        this.subschema = site.subschema();
      }
      validate(instance, scope) {
        return scope.apply(this.subschema, instance.trim());
      }
    }
    const schema = { properties: { b: { trimmed: { sameAs: "a", notAt: "" } } } };
    const validator = compile(schema, { keywords: { ...keywords, trimmed: Trimmed } });
    expect([issues(validator, { a: "x", b: " x " }), issues(validator, { a: "x", b: "y " })]).toEqual([
      [],
      ["sameAs /b"],
    ]);
  });

  it("gets no verdict that was remembered at another place", () => {
    const validator = compile({ notAt: "/4999/0", items: { $ref: "#" } }, { keywords });
    expect(issues(validator, Array(5000).fill([1]))).toEqual(["notAt /4999/0"]);
  });

  it("is still guarded against exponential work", () => {
    let calls = 0;
    const counting = defineKeyword({ readsPlace: true, validate: () => ++calls > 0 });
    const twice = { counting: true, allOf: [{ items: { $ref: "#" } }, { items: { $ref: "#" } }] };
    expect(compile(twice, { keywords: { counting } }).isValid(nest(60, 1))).toBe(true);
    expect(calls).toBeLessThan(100_000);
  });

  it("takes deep data, and refuses circular data", () => {
    const validator = compile({ notAt: "/x", items: { $ref: "#" } }, { keywords });
    const circular = [];
    circular.push(circular);
    expect(validator.isValid(nest(500, 1))).toBe(true);
    expect(() => validator.isValid(circular)).toThrow(LimitError);
    expect(validator.isValid([[1]])).toBe(true);
  });

  it("keeps its place when it calls its own validator", () => {
    const calling = defineKeyword({
      appliesTo: "string",
      readsPlace: true,
      validate: (_instance, _value, scope) => validator.isValid([[1]]) && scope.path.join() === "0",
    });
    const validator = compile({ items: { calling: true, $ref: "#" } }, { keywords: { calling } });
    expect(issues(validator, ["a", "b"])).toEqual(["calling /1"]);
  });

  it.each(["path", "parent", "root"])("must declare that it reads %s", (member) => {
    const undeclared = keyword((_, scope) => scope[member] !== null);
    const validator = compile({ undeclared: true }, { keywords: { undeclared } });
    expect(() => validator.isValid(1)).toThrow(/static readsPlace = true/);
    expect(() => validator.evaluate(1)).toThrow(/static readsPlace = true/);
  });
});

describe("a keyword that reads its place", () => {
  it("needs its feature in the kernel", () => {
    const compile = (...features) =>
      createKernel({ plugins: [draft2020(), ...features], keywords }).compile({ notAt: "" });
    expect(() => compile()).toThrow(/"notAt" needs a plugin: add placeTracking\(\)/);
    expect(compile(placeTracking()).isValid(1)).toBe(false);
  });

  it("is refused by standalone modules", () => {
    expect(() => standalone(compileOnce({ notAt: "" }, { keywords }))).toThrow(/"notAt" at #\/notAt reads its place/);
  });
});
