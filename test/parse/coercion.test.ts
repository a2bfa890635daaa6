import { coerceWithoutLoss, keywords } from "keywright";
import { exactNumbers } from "keywright/exact";
import { expect, it } from "vitest";
import { dialects } from "../../fixtures/groups.js";
import { integer, issues, parsing, text } from "./support.js";

const coercing = (schema, compilerOptions?) => parsing(schema, { coerce: true }, compilerOptions);

it.each([
  [{ type: "number" }, "1.5", 1.5],
  [{ type: ["array", "boolean", "integer"] }, "5", 5],
  [{ type: ["string", "integer"] }, "5", "5"],
  [{ type: ["integer", "null"] }, "null", null],
  [text, 5, "5"],
  [{ enum: ["a", 1, true] }, "1", 1],
  [{ enum: [1, "1"] }, "1", "1"],
  [{ enum: ["a", 1, {}] }, "1", 1],
  [{ enum: [["a"]] }, "a", ["a"]],
  [{ const: "true" }, true, "true"],
  [{ allOf: [{ type: ["integer", "string"] }, { type: ["integer", "null"] }] }, "5", 5],
  [{ type: "array", items: integer }, "5", [5]],
  [{ type: "array", items: { type: "object", properties: { n: integer } } }, { n: "5" }, [{ n: 5 }]],
  [{ type: "array", items: { type: "array", items: integer } }, ["5", "6"], [[5], [6]]],
])("under %j, %j becomes %j", (schema, data, expected) => {
  expect(coercing(schema)(data)).toEqual(expected);
  expect(coercing(schema, { plugins: [exactNumbers()] })(data)).toEqual(expected);
});

it.each([
  [{ ...integer, minimum: 10 }, "5", "(root): must be at least 10"],
  [{ minimum: 10 }, 5, "(root): must be at least 10"],
  [integer, "5.5", "(root): must be an integer, not a string"],
  [{ type: "array", items: integer }, "x", "/0: must be an integer, not a string"],
  [
    { type: "array", items: { type: "object" } },
    "x",
    "(root): must be an array, not a string; each item must be an object",
  ],
  [{ type: "array", items: { $ref: "#" } }, "x", "(root): must be an array, not a string; each item must be an array"],
  [{ type: "array" }, null, "(root): must be an array, not null"],
  [{ properties: { n: integer, m: integer } }, { n: "5", m: "x" }, "/m: must be an integer, not a string"],
])("under %j, %j is left with: %s", (schema, data, issue) => expect(coercing(schema)(data)).toEqual(issues(issue)));

it("serves a type keyword that states no facts", () => {
  class Nullable extends keywords.Type {
    validate(instance, scope) {
      return instance === null || super.validate(instance, scope);
    }
  }
  const parse = coercing({ items: integer }, { keywords: { type: Nullable } });
  expect(parse(["5", null, "null"])).toEqual([5, null, null]);
});

it("serves draft 3's list of types and schemas", () => {
  const parse = parsing({
    $schema: dialects.draft3,
    items: { type: ["boolean", { type: "object", properties: { n: integer, d: { default: 1 } } }] },
  });
  expect(parse(["true", { n: "5" }, {}])).toEqual([true, { n: 5, d: 1 }, { d: 1 }]);
});

it("asks a function for each type that is wanted, and only for values that do not fit", () => {
  const asked = [];
  const coerce = (value, type) => {
    asked.push([value, type]);
    if (type === "boolean" && value === "on") return true;
    return type === "object" ? JSON.parse(value) : coerceWithoutLoss(value, type);
  };
  const schema = {
    properties: { a: { type: ["boolean", "integer"] }, b: { type: "object", properties: { n: integer } }, c: text },
  };
  expect(parsing(schema, { coerce })({ a: "on", b: '{"n":"5"}', c: "" })).toEqual({ a: true, b: { n: 5 }, c: "" });
  expect(asked).toEqual([
    ["on", "integer"],
    ["on", "boolean"],
    ['{"n":"5"}', "object"],
    ["5", "integer"],
  ]);
});

it("takes from a function only what fits", () => {
  expect(parsing(integer, { coerce: () => 0.5 })("x")).toEqual(issues("(root): must be an integer, not a string"));
});

it.for([
  [{ type: ["string", "integer"] }, ["string", "integer"]],
  [{ type: ["string", "null", "integer"], allOf: [{ type: ["integer", "string"] }] }, ["string", "integer"]],
  [{ allOf: [integer] }, ["integer"]],
  [{ enum: [1] }, []],
])("tells a function the types that %j lists", ([schema, expected]) => {
  const lists = new Set();
  parsing(schema, { coerce: (_value, _type, listed) => void lists.add(listed) })(true);
  expect([...lists]).toEqual([expected]);
});
