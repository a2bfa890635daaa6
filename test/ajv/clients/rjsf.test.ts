import { createRequire } from "node:module";
import { createSchemaUtils } from "@rjsf/utils";
import { customizeValidator } from "@rjsf/validator-ajv8";
import localize from "ajv-i18n";
import { describe, expect, it, vi } from "vitest";
import { classes } from "../support.js";

/** Expects the same of `program(validator)` with our class as `AjvClass` and with Ajv's, and returns that. */
function alike(program, { localizer, pair = classes.draft7, ...options } = {}) {
  const [got, wanted] = pair.map((AjvClass) => {
    const validator = customizeValidator({ AjvClass, ...options }, localizer);
    expect(validator.ajv).toBeInstanceOf(AjvClass);
    return program(validator);
  });
  expect(got).toEqual(wanted);
  return got;
}

const stacks = ({ errors }) => errors.map(({ stack }) => stack);

const signUp = {
  type: "object",
  required: ["name", "email"],
  properties: {
    name: { type: "string", title: "Full name", minLength: 2 },
    email: { type: "string", title: "E-mail", format: "email" },
    colour: { type: "string", format: "color" },
    price: { type: "number", multipleOf: 0.01 },
    tags: { type: "array", uniqueItems: true, items: { type: "string", enum: ["a", "b"] } },
    address: { $ref: "#/definitions/address" },
    contact: { anyOf: [{ required: ["phone"] }, { required: ["fax"] }] },
    card: { type: "string" },
  },
  dependencies: { card: ["address", "price"] },
  additionalProperties: false,
  definitions: {
    address: { type: "object", required: ["city"], properties: { city: { type: "string", title: "City" } } },
  },
};
const wrong = { name: "A", colour: "sky", price: 1.005, tags: ["a", "c", "a"], address: {}, contact: {}, extra: 1 };

describe("validateFormData", () => {
  it("accepts a valid form", () => {
    const data = { name: "Ada", email: "ada@example.com", colour: "#fff", price: 19.99 };
    expect(alike((validator) => validator.validateFormData(data, signUp))).toEqual({ errors: [], errorSchema: {} });
  });

  it("words each error with its field's title, and files it under the field", () => {
    const result = alike((validator) => validator.validateFormData(wrong, signUp));
    expect(stacks(result)).toContain("must have required property 'E-mail'");
    expect(result.errorSchema.name.__errors).toEqual(["must NOT have fewer than 2 characters"]);
    expect(result.errorSchema.address.city.__errors).toHaveLength(1);
  });

  it("gives the same raw errors, which are verbose", () => {
    const { errors } = alike((validator) => validator.rawValidation(signUp, wrong));
    expect(errors[0]).toMatchObject({ keyword: "required", parentSchema: signUp, data: wrong });
  });

  it("takes undefined for the data", () => {
    expect(stacks(alike((validator) => validator.validateFormData(undefined, signUp)))).toEqual(["must be object"]);
  });

  it("lets a localizer change the errors", () => {
    const result = alike((validator) => validator.validateFormData({ ...wrong, card: "1", price: undefined }, signUp), {
      localizer: localize.de,
    });
    expect(stacks(result)).toContain("muss das erforderliche Attribut 'E-mail' enthalten");
  });

  it("uses custom formats", () => {
    const customFormats = { digits: /^\d+$/, upper: "^[A-Z]+$", even: (text) => text.length % 2 === 0 };
    const schema = { type: "array", items: Object.keys(customFormats).map((format) => ({ format })) };
    const results = alike(
      (validator) =>
        [
          ["12", "AB", "ab"],
          ["x", "x", "x"],
        ].map((data) => validator.validateFormData(data, schema)),
      { customFormats },
    );
    expect(results.map(({ errors }) => errors.length)).toEqual([0, 3]);
  });

  it("knows a dialect only from additionalMetaSchemas", () => {
    const draft6 = createRequire(import.meta.url)("ajv/dist/refs/json-schema-draft-06.json");
    const house = { $id: "https://example.com/house", type: "object", required: ["title"] };
    const program = (validator) =>
      [{ $schema: draft6.$id }, { $schema: house.$id, title: "Age" }, { $schema: house.$id }].map((head) =>
        stacks(validator.validateFormData("x", { ...head, type: "integer" })),
      );
    expect(alike(program, { additionalMetaSchemas: [draft6, house] })).toEqual([
      ["must be integer"],
      ["'Age' must be integer"],
      ["schema is invalid: data must have required property 'title'"],
    ]);
    expect(alike((validator) => program(validator)[1])).toEqual([`no schema with key or ref "${house.$id}"`]);
  });

  it("works with the class for 2020-12", () => {
    const schema = {
      allOf: [{ properties: { pair: { prefixItems: [{ type: "string" }] } } }],
      unevaluatedProperties: false,
    };
    const result = alike((validator) => validator.validateFormData({ pair: ["a"], extra: 1 }, schema), {
      pair: classes.draft2020,
    });
    expect(stacks(result)).toEqual(["must NOT have unevaluated properties"]);
  });

  it.for([
    [
      "a wrong keyword value",
      { type: "object", properties: { a: { type: "string", required: true } } },
      /schema is invalid/,
    ],
    ["an unknown type", { $id: "https://example.com/bad", type: "text" }, /schema is invalid/],
    ["a reference to nothing", { properties: { a: { $ref: "#/definitions/none" } } }, /can't resolve reference/],
  ])("reports a schema with %s, each time", ([, schema, message]) => {
    const results = alike((validator) => [1, 2].map(() => stacks(validator.validateFormData({}, schema))));
    expect(results).toEqual([[expect.stringMatching(message)], [expect.stringMatching(message)]]);
  });

  it("reports a broken pattern with its place, which Ajv leaves out", () => {
    const result = customizeValidator({ AjvClass: classes.draft7[0] }).validateFormData("a", { pattern: "(" });
    expect(stacks(result)).toEqual([expect.stringMatching(/at #\/pattern: .*Invalid regular expression/)]);
  });
});

describe("isValid", () => {
  const rootWith = (type, head = {}) => ({ ...head, definitions: { value: { type } } });
  const part = { type: "object", properties: { value: { $ref: "#/definitions/value" } } };

  it("follows references into the root schema", () => {
    const root = rootWith("string");
    const verdicts = alike((validator) => ["a", 1].map((value) => validator.isValid(part, { value }, root)));
    expect(verdicts).toEqual([true, false]);
  });

  it("sees a new root schema in a part that it has not compiled, and in every part after reset", () => {
    const verdicts = alike((validator) => {
      const before = validator.isValid(part, { value: 1 }, rootWith("string"));
      const other = validator.isValid({ ...part, title: "Other" }, { value: 1 }, rootWith("number"));
      validator.reset();
      return [before, other, validator.isValid(part, { value: 1 }, rootWith("number"))];
    });
    expect(verdicts).toEqual([false, true, true]);
  });

  it("shares a root schema that has an $id with validateFormData", () => {
    const root = { ...rootWith("string", { $id: "https://example.com/form" }), ...part };
    const absolute = { $ref: "https://example.com/form#/definitions/value" };
    const results = alike((validator) => [
      stacks(validator.validateFormData({ value: 1 }, root)),
      validator.isValid(absolute, "a", root),
      validator.isValid(absolute, 1, root),
    ]);
    expect(results).toEqual([[".value must be string"], true, false]);
  });

  it("warns of a schema that does not compile, and says no", ({ onTestFinished }) => {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    const result = alike((validator) => [validator.isValid(part, {}, {}), warn.mock.lastCall[1].missingRef]);
    expect(result).toEqual([false, "__rjsf_rootSchema#/definitions/value"]);
  });
});

describe("the utilities that forms are drawn with", () => {
  const pet = (kind, property) => ({
    properties: { kind: { const: kind }, [property]: { $ref: "#/definitions/count" } },
  });
  const oneOf = [pet("cat", "lives"), pet("dog", "tricks"), pet("fish", "fins")];
  const root = { type: "object", oneOf, definitions: { count: { type: "integer" } } };

  it("finds the option of a oneOf that the data matches", () => {
    const indexes = alike((validator) => {
      const utils = createSchemaUtils(validator, root);
      return [{ kind: "dog", tricks: 2 }, { kind: "fish" }, { kind: "cat" }].map((data) => [
        utils.getFirstMatchingOption(data, oneOf),
        utils.getClosestMatchingOption(data, oneOf, 0),
      ]);
    });
    expect(indexes).toEqual([
      [1, 1],
      [2, 2],
      [0, 0],
    ]);
  });

  it("resolves a condition", () => {
    const schema = JSON.parse(`{
      "if": { "properties": { "country": { "const": "US" } } },
      "then": { "properties": { "zip": {} } },
      "else": { "properties": { "postcode": {} } }
    }`);
    const fields = alike((validator) =>
      ["US", "NL"].map((country) =>
        Object.keys(createSchemaUtils(validator, schema).retrieveSchema(schema, { country }).properties),
      ),
    );
    expect(fields).toEqual([["zip"], ["postcode"]]);
  });
});
