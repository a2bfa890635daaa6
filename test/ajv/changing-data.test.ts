import { Ajv } from "keywright/ajv";
import { describe, expect, it } from "vitest";
import { alike, outcome, validatesAlike } from "./support.js";

const SCALARS = ["", " ", "0", "1", "1.5", "1e3", "0x10", "007", "-0", "abc", "true", "false", "null", "Infinity"];
const VALUES = [...SCALARS, 0, 1, 2, 1.5, true, false, null, [], {}, ["1"], [1], [null], ["a", "b"], [[1]]];

describe("coerceTypes", () => {
  it.each(["string", "number", "integer", "boolean", "null", "array", "object"])(
    "follows Ajv's table for %s",
    (type) => {
      for (const coerceTypes of [true, "array"]) validatesAlike({ coerceTypes }, { type }, VALUES);
    },
  );

  it("takes the first type that fits", () => {
    validatesAlike({ coerceTypes: true }, { type: ["null", "boolean", "number", "string"] }, VALUES);
    validatesAlike({ coerceTypes: true }, { type: "integer", nullable: true }, VALUES);
  });

  it("changes the data in place, and the root only for its own checks", () => {
    const data = { n: "1", list: "2" };
    const properties = { n: { type: "number" }, list: { type: "array", items: { type: "number" } } };
    const ajv = new Ajv({ coerceTypes: "array" });
    expect([ajv.validate({ type: "object", properties }, data), data]).toEqual([true, { n: 1, list: [2] }]);
    expect(ajv.validate({ type: "number", minimum: 5 }, "4")).toBe(false);
  });

  it("still checks the bounds of a number that overflows", () => {
    expect(new Ajv({ coerceTypes: true }).validate({ type: "number", maximum: 5 }, "1e999")).toBe(false);
  });

  it("does not spoil a list for later branches", () => {
    const schema = { anyOf: [{ type: "number" }, { type: "array", items: { type: "object" } }] };
    expect(new Ajv({ coerceTypes: "array" }).validate(schema, [{}])).toBe(true);
  });
});

describe("useDefaults", () => {
  it("gives each use its own copy", () => {
    const validate = new Ajv({ useDefaults: true }).compile({ type: "object", properties: { a: { default: [] } } });
    const [first, second] = [{}, {}].map((data) => outcome(validate, data).data.a);
    expect(first).toEqual([]);
    expect(first).not.toBe(second);
  });

  it("treats __proto__ as an ordinary key", () => {
    const schema = JSON.parse('{"type":"object","properties":{"__proto__":{"default":{"polluted":1}}}}');
    const data = {};
    new Ajv({ useDefaults: true }).validate(schema, data);
    expect([Object.keys(data), data.polluted]).toEqual([["__proto__"], undefined]);
  });

  it("goes on filling in once the validator runs generated code", () => {
    const item = { type: "object", properties: { n: { type: "integer" } } };
    const properties = { a: { default: 1 }, list: { type: "array", items: item } };
    const values = Array.from({ length: 300 }, (_, n) => ({ list: [{ n: n % 7 ? n : "x" }, { n: `${n}` }] }));
    validatesAlike({ useDefaults: true, coerceTypes: true }, { type: "object", properties }, values);
  });
});

it.each([{ coerceTypes: true }, { useDefaults: true }, { removeAdditional: true }, { removeAdditional: "failing" }])(
  "leaves frozen data as it is with %j",
  (options) => {
    const schema = {
      type: "object",
      properties: { a: { type: "string" }, b: { default: 1 } },
      additionalProperties: { type: "null" },
    };
    const check = (ajv) => [{}, { a: 1 }, { c: 1 }].map((data) => [ajv.validate(schema, Object.freeze(data)), data]);
    expect(alike(options, check).thrown).toBeUndefined();
  },
);
