import { expect, it } from "vitest";
import { keywords } from "./applicators.js";
import { inBothEngines, issues, keyword } from "./support.js";

inBothEngines("annotations and evaluated keys", (compile) => {
  const unit = keyword(function (_, scope) {
    scope.annotate(this.value.toUpperCase());
    return true;
  });
  const known = keyword(
    function (_, scope) {
      for (const key of this.value) scope.markEvaluated(key);
      return true;
    },
    { appliesTo: ["object", "array"] },
  );
  const allRead = keyword(
    (instance, scope) =>
      Object.keys(instance).every((name) => scope.evaluated().has(name) || scope.report({ at: name })),
    { appliesTo: "object", readsEvaluated: true },
  );
  const options = { keywords: { ...keywords, unit, known, allRead } };
  const annotations = (schema, data) =>
    compile(schema, options)
      .evaluate(data)
      .annotations()
      .map(({ evaluationPath, instanceLocation, value }) => [evaluationPath, instanceLocation, value]);

  it("collects what a keyword annotates, and the keys that it marks", () => {
    expect(annotations({ extensions: { unit: "kg" } }, { "x-a": 1, b: 2 }).sort()).toEqual([
      ["/extensions", "", ["x-a"]],
      ["/extensions/unit", "/x-a", "KG"],
    ]);
  });

  it("drops the annotations of a subschema that failed", () => {
    const schema = { twoOf: [{ unit: "a" }, { unit: "b", type: "string" }, true] };
    expect(annotations(schema, 1)).toEqual([["/twoOf/0/unit", "", "A"]]);
  });

  it.each([
    ["markEvaluated", { known: ["x-a"] }],
    ["applyAt", { extensions: true }],
    ["apply", { also: { properties: { "x-a": true } } }],
    ["test", { twoOf: [true, { known: ["x-a"] }, { known: ["b"], required: ["c"] }] }],
    ["a built-in applicator", { anyOf: [true, { $ref: "#/$defs/a" }], $defs: { a: { known: ["x-a"] } } }],
  ])("unevaluatedProperties sees keys through %s", (_, schema) => {
    const validator = compile({ unevaluatedProperties: false, ...schema }, options);
    expect(issues(validator, { "x-a": 1 })).toEqual([]);
    expect(issues(validator, { "x-a": 1, b: 2 })).toEqual(["unevaluatedProperties /b"]);
  });

  it("unevaluatedItems sees indexes", () => {
    const validator = compile({ unevaluatedItems: false, known: [0], last: true }, options);
    expect(issues(validator, [1, 2])).toEqual([]);
    expect(issues(validator, [1, 2, 3])).toEqual(["unevaluatedItems /1"]);
  });

  it("keeps a child's keys apart from its parent's", () => {
    const validator = compile({ unevaluatedProperties: false, extensions: { known: ["b"] } }, options);
    expect(issues(validator, { "x-a": { b: 1 }, b: 2 })).toEqual(["unevaluatedProperties /b"]);
  });

  it("lets a keyword read the keys of its siblings, but not of its cousins", () => {
    const validator = compile({ allRead: true, properties: { a: true }, allOf: [{ known: ["b"] }] }, options);
    expect(issues(validator, { a: 1, b: 2 })).toEqual([]);
    expect(issues(validator, { a: 1, c: 2 })).toEqual(["allRead /c"]);
    const cousins = compile({ allOf: [{ known: ["a"] }, { allRead: true }], unevaluatedProperties: true }, options);
    expect(issues(cousins, { a: 1 })).toEqual(["allRead /a"]);
  });

  it("runs unevaluatedProperties after a keyword that reads and marks", () => {
    const rest = keyword((_, scope) => scope.evaluated().has("a") && !scope.markEvaluated("b"), {
      readsEvaluated: true,
    });
    const schema = { properties: { a: true }, rest: true, unevaluatedProperties: false };
    expect(issues(compile(schema, { keywords: { rest } }), { a: 1, b: 2 })).toEqual([]);
  });

  it("says that evaluated() needs readsEvaluated", () => {
    const careless = keyword((_, scope) => scope.evaluated().has("a"));
    const validator = compile({ properties: { a: true }, careless: true }, { keywords: { careless } });
    expect(() => validator.isValid({ a: 1 })).toThrow(/readsEvaluated/);
  });
});
