import { compile } from "keywright";
import { describe, expect, it } from "vitest";
import { nest, times } from "../../fixtures/large-values.js";
import { engines } from "../support/conformance.js";
import { brief, drafts, rule } from "../support/rule.js";

describe("past the sizes at which the engines change their method", () => {
  rule("many names beside many patterns", drafts("draft2020-12"), {
    schema: {
      properties: Object.fromEntries(times(400, (index) => [`p${index}`, { type: "number" }])),
      patternProperties: Object.fromEntries(times(400, (index) => [`^[pq]${index}$`, { minimum: index }])),
      required: ["r"],
      additionalProperties: { type: "null" },
    },
    valid: [{ r: null, p7: 7, q8: "a", s: null }],
    invalid: [
      [{ r: null, p7: 6 }, "minimum /p7"],
      [{ r: null, p7: "a" }, "type /p7"],
      [{ r: null, q8: 7 }, "minimum /q8"],
      [{ r: 1 }, "type /r"],
      [{}, "required"],
    ],
  });

  rule("walks before and after an integer key", drafts("draft2020-12"), {
    schema: {
      properties: { a: { type: "string" }, b: true, c: true, d: true, map: { additionalProperties: { type: "null" } } },
      required: ["b"],
      maxProperties: 3,
    },
    valid: [
      { b: 1 },
      { b: 1, 7: 1, map: { 1: null } },
      { a: "", b: 1, c: undefined, map: {} },
      { b: 1, map: { x: null } },
    ],
    invalid: [
      [{ a: 1, b: 1 }, "type /a"],
      [{ a: 1, b: 1, 0: 1 }, "type /a"],
      [{ b: 1, map: { 1: null, 2: 1 } }, "type /map/2"],
      [
        { b: 1, map: Object.fromEntries(times(200, (index) => [`k${index}`, index === 150 || null])) },
        "type /map/k150",
      ],
      [{ b: undefined }, "required"],
      [{ b: 1, x: 1, y: 1, z: 1 }, "maxProperties"],
    ],
  });

  const long = (index) => `${"x".repeat(17_000)}${index}`;
  rule("uniqueItems on very long strings", drafts("draft2020-12"), {
    schema: { uniqueItems: true },
    valid: [times(40, long), times(40, (index) => [long(index)])],
    invalid: [
      [[...times(40, long), long(3)], "uniqueItems"],
      [[...times(40, (index) => [long(index)]), [long(3)]], "uniqueItems"],
    ],
  });

  rule("an enum of many objects", drafts("draft2020-12"), {
    schema: { enum: [...times(30, (index) => ({ index })), 1] },
    valid: [{ index: 29 }, 1],
    invalid: [
      [{ index: 30 }, "enum"],
      [2, "enum"],
    ],
  });
});

describe("schemas that are wide or deep", () => {
  rule("an enum of 6,000 values", ["draft7"], {
    schema: { enum: times(6000, (index) => (index % 2 ? `sku-${index}` : index)) },
    valid: [0, "sku-5999"],
    invalid: [
      ["0", "enum"],
      ["sku-6001", "enum"],
    ],
  });
  for (const prefix of ["t", "a-long-tag-number-"]) {
    rule(`twenty tags like "${prefix}0"`, ["draft7"], {
      schema: {
        oneOf: times(20, (index) => ({
          type: "object",
          required: ["kind"],
          properties: { kind: { const: `${prefix}${index}` }, size: { const: index } },
        })),
      },
      valid: times(20, (index) => ({ kind: `${prefix}${index}`, size: index })),
      invalid: [
        [{ kind: `${prefix}3`, size: 4 }, "oneOf"],
        [{ kind: `${prefix}20` }, "oneOf"],
        [{ kind: [prefix, 0] }, "oneOf"],
        [{ kind: null }, "oneOf"],
      ],
    });
  }

  rule("a union of 4,000 branches", ["draft7"], {
    schema: { oneOf: times(4000, (index) => ({ minimum: index, maximum: index + 1 })) },
    valid: [0, 3999.5],
    invalid: [
      [3000, "oneOf"],
      [-1, "oneOf"],
    ],
  });
  rule("4,000 properties", ["draft7"], {
    schema: {
      properties: Object.fromEntries(times(4000, (index) => [`p${index}`, { const: index }])),
      additionalProperties: false,
    },
    valid: [{ p0: 0, p3999: 3999 }],
    invalid: [[{ p2000: 0, p4000: 0 }, "const /p2000", "additionalProperties /p4000"]],
  });
  const wrap = (depth, leaf) => (depth === 0 ? leaf : { inner: wrap(depth - 1, leaf), tag: "xyz"[depth % 3] });
  rule("a tagged recursive union, 15 deep", ["draft7"], {
    schema: {
      oneOf: [
        { type: "string" },
        ...["x", "y", "z"].map((tag) => ({
          type: "object",
          properties: { inner: { $ref: "#" }, tag: { const: tag } },
          required: ["tag"],
        })),
      ],
    },
    valid: [wrap(15, "leaf")],
    invalid: [[wrap(15, 0), "oneOf"]],
  });
});

it.each(engines)("data 500 deep passes through several unions and references per level, %s", (engine) => {
  const node = { $ref: "#/$defs/node" };
  const $defs = {
    node: { oneOf: [{ type: "null" }, { $ref: "#/$defs/closed" }] },
    closed: { allOf: [{ $ref: "#/$defs/base" }, { type: "object" }], unevaluatedProperties: false },
    base: { properties: { next: { anyOf: [{ type: "string" }, node] } } },
  };
  const chain = (leaf) => nest(500, leaf, (next) => ({ next }));
  const validator = compile({ ...node, $defs }, { engine });
  expect(validator.isValid(chain("end"))).toBe(true);
  const numbered = nest(500, "end", (next) => ({ next, 1: true }));
  const open = compile(
    { ...node, $defs: { ...$defs, closed: { ...$defs.closed, patternProperties: { 1: true } } } },
    { engine },
  );
  expect([numbered, numbered, numbered].map((data) => open.isValid(data))).toEqual([true, true, true]);
  expect(validator.validate(chain(1)).errors.map(brief)).toEqual(["oneOf"]);
});

it("subschemas that are too many to generate at once give the same verdicts before and after they are", () => {
  const branch = (index) => ({ type: "object", properties: { size: { maximum: index }, next: { $ref: "#" } } });
  const properties = Object.fromEntries(times(2500, (index) => [`p${index}`, branch(index)]));
  const validator = compile({ properties }, { engine: "generated", limits: { maxDepth: 50 } });
  const deep = nest(40, {}, (next) => ({ p2498: { next } }));
  for (let call = 0; call < 150; call++) {
    expect(validator.isValid({ p2499: { size: 2499, next: { p0: { size: 0 } } } })).toBe(true);
    expect(validator.isValid({ p2499: { size: 2500 } })).toBe(false);
    expect(validator.validate({ p2497: { next: { p0: { size: 1 } } } }).errors.map(brief)).toEqual([
      "maximum /p2497/next/p0/size",
    ]);
    expect(() => validator.isValid(deep)).toThrow(/maxDepth/);
  }
});

it.each([2, 50])("verdicts hold while one object in %i has an integer key", (period) => {
  const text = { type: "string" };
  const schema = {
    type: "object",
    properties: { a: text, b: text, c: text, inner: { $ref: "#" }, map: { additionalProperties: text } },
    patternProperties: { "^\\d": { type: "null" } },
    required: ["a"],
  };
  const { isValid } = compile(schema, { engine: "generated" });
  for (let call = 0; call < 400; call++) {
    const odd = call % period === 0 ? { 7: null } : { "7th": null };
    const map = call < 300 ? {} : { 1: "one" };
    const valid = [{ a: "" }, { a: "", map, ...odd }, { a: "", inner: { a: "", ...odd } }];
    const invalid = ["7", [7], null, odd, { a: 1, ...odd }, { a: "", "7th": 1 }, { a: "", map: { ...map, b: 1 } }];
    if (call % period === 0) invalid.push({ a: "", 7: 1 }, { a: "", inner: { a: "", 7: 1 } });
    expect([...valid, ...invalid].filter((data) => isValid(data))).toEqual(valid);
  }
});
