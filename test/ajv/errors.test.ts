import { Ajv, Ajv2020 } from "keywright/ajv";
import { describe, expect, it } from "vitest";
import { classes, validatesAlike } from "./support.js";

describe("the later drafts' keywords", () => {
  it.each([
    [{ prefixItems: [{ type: "null" }], items: false }, [[1, 2], [null]]],
    [{ prefixItems: [true], unevaluatedItems: false }, [[1, 2, 3]]],
    [{ prefixItems: [true], unevaluatedItems: { type: "null" } }, [[1, 2, 3]]],
    [{ contains: { type: "null" }, minContains: 2, maxContains: 3 }, [[null, 1], [null, null, null, null, 1], []]],
    [{ allOf: [{ properties: { a: { type: "null" } } }], unevaluatedProperties: false }, [{ a: 1, b: 1, c: 1 }]],
    [{ dependentRequired: { a: ["b", "c"] }, dependentSchemas: { a: { maxProperties: 0 } } }, [{ a: 1 }]],
    [{ $dynamicAnchor: "n", maxItems: 1, items: { $dynamicRef: "#n" } }, [[[1, 2]]]],
  ])("word %j as Ajv does", (schema, values) => {
    expect(validatesAlike({ verbose: true }, schema, values, { pair: classes.draft2020 })[0].valid).toBe(false);
  });

  it("include $anchor", () => {
    expect(new Ajv2020().validate({ $ref: "#a", $defs: { a: { $anchor: "a", type: "null" } } }, 1)).toBe(false);
  });
});

it("bounds the errors of a recursive union, whose number doubles with each level", () => {
  const branch = (name) => ({ type: "array", items: { $ref: "#" }, title: name });
  const validate = new Ajv({ allErrors: true }).compile({ anyOf: [branch("a"), branch("b")] });
  expect(validate(JSON.parse(`${"[".repeat(60)}1${"]".repeat(60)}`))).toBe(false);
  expect(validate.errors).toHaveLength(100_000);
});

it("keeps the verdict where the search for errors meets a reference loop or the end of the stack", () => {
  const loop = new Ajv({ allErrors: true }).compile({ type: "null", not: { const: 1 }, allOf: [{ $ref: "#" }] });
  expect([loop(1), loop.errors[0].keyword]).toEqual([false, "type"]);
  const deep = new Ajv().compile({ type: "array", items: { $ref: "#" }, maxItems: 1 });
  expect([deep(JSON.parse(`${"[".repeat(1500)}1${"]".repeat(1500)}`)), deep.errors[0].keyword]).toEqual([
    false,
    "type",
  ]);
});
