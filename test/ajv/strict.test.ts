import { Ajv } from "keywright/ajv";
import { describe, expect, it } from "vitest";
import { alike, classes, validatesAlike } from "./support.js";

describe("strict mode", () => {
  const object = (properties) => ({ type: "object", properties });
  const schemas = [
    { foo: 1 },
    { properties: { a: { bar: 1 } }, type: "object" },
    { definitions: { a: { foo: 1 } } },
    { if: {} },
    { then: {} },
    { type: "array", additionalItems: false },
    { type: "array", items: [{}, {}] },
    { type: "array", items: [{}], minItems: 1, additionalItems: false },
    { ...object({ ab: {} }), patternProperties: { "^a": { type: "null" } } },
    { minimum: 1 },
    { $id: "https://shop.example/a", ...object({ a: { required: ["b"], maxLength: 1 } }) },
    { type: ["string", "number"] },
    { type: ["string", "null"], minLength: 1 },
    { type: "number", anyOf: [{ type: "integer", minimum: 1 }, { type: "string" }] },
    { type: "integer", allOf: [{ type: "number" }] },
    { type: "object", $ref: "#/definitions/a", definitions: { a: { minProperties: 1 } } },
    { type: "object", propertyNames: { maxLength: 1 } },
    { ...object({ a: {} }), required: ["a", "b"] },
    { type: "string", default: "" },
    { anyOf: [object({ a: { default: 1 } })] },
  ];

  it.each(schemas)("judges %j as Ajv does", (schema) => {
    for (const strict of [undefined, true, "log", false]) {
      // Ajv repeats a warning each time that it looks at a subschema.
      const compile = (ajv) => {
        const { warn } = ajv.logger;
        const seen = new Set();
        ajv.logger.warn = (message) => seen.has(message) || warn(seen.add(message) && message);
        return typeof ajv.compile(schema);
      };
      alike({ strict, useDefaults: true, validateSchema: false }, compile);
    }
  });

  it.each([
    { type: "array", minContains: 1 },
    { type: "array", contains: {}, minContains: 0 },
    { type: "array", contains: {}, minContains: 2, maxContains: 1 },
    { type: "array", prefixItems: [{}] },
    { additionalItems: false, type: "array" },
    { id: "a" },
  ])("judges %j as Ajv2020 does", (schema) => {
    expect(alike({ strict: true }, (ajv) => ajv.compile(schema), classes.draft2020).thrown).toBeDefined();
  });

  it("can be relaxed", () => {
    const schema = {
      type: ["object", "string"],
      properties: { ab: {} },
      patternProperties: { "^a": { type: "null" } },
    };
    const options = { strict: true, allowUnionTypes: true, allowMatchingProperties: true };
    expect(alike(options, (ajv) => ajv.validate(schema, "")).result).toBe(true);
  });

  it("refuses an unknown format, or warns of it", () => {
    const schema = { type: "string", format: "none" };
    expect(alike({}, (ajv) => ajv.compile(schema)).thrown).toContain('unknown format "none"');
    expect(alike({ validateFormats: false }, (ajv) => ajv.validate(schema, "")).logged).toEqual([]);
    const warnings = [];
    new Ajv({ strict: false, logger: { ...console, warn: (message) => warnings.push(message) } }).compile(schema);
    expect(warnings).toEqual(['unknown format "none" ignored in schema at path "#"']);
  });

  it.each([true, false])("strictNumbers: %s", (strictNumbers) => {
    for (const schema of [{ type: "number" }, { type: "integer", minimum: 0 }, { type: "number", multipleOf: 2 }]) {
      const values = [Number.NaN, Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY].map((value) => [value]);
      validatesAlike({ strictNumbers }, { items: schema }, values);
    }
  });
});
