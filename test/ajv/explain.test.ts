import { Ajv } from "keywright/ajv";
import { de } from "keywright/locales/de";
import { expect, test } from "vitest";

function errorsOf(options, schema, data) {
  const ajv = new Ajv({ explain: true, strictTypes: false, ...options });
  ajv.validate(schema, data);
  return ajv.errors;
}
const sentences = (...args) => errorsOf(...args).map(({ instancePath, message }) => `${instancePath} ${message}`);

const restart = { anyOf: [{ type: "boolean" }, { enum: ["always", "never"] }] };
const service = { properties: { restart, port: { type: "integer" } }, required: ["name"], additionalProperties: false };

test("gives one error for each mistake, with Ajv's params", () => {
  expect(errorsOf({}, service, { restart: "alwyas", port: "80", extra: 1 })).toEqual(
    expect.arrayContaining([
      expect.objectContaining({ instancePath: "/restart", message: expect.stringContaining('did you mean "always"') }),
      {
        instancePath: "/port",
        schemaPath: "#/properties/port/type",
        keyword: "type",
        params: expect.objectContaining({ type: "integer" }),
        message: "must be an integer, not a string: remove the quotes",
      },
      expect.objectContaining({ instancePath: "", params: expect.objectContaining({ missingProperty: "name" }) }),
      expect.objectContaining({ params: expect.objectContaining({ additionalProperty: "extra" }) }),
    ]),
  );
  expect(errorsOf({}, service, { restart: "alwyas", port: "80", extra: 1 })).toHaveLength(4);
});

test("explains what is left after the data was changed", () => {
  const options = { coerceTypes: true, removeAdditional: true };
  expect(errorsOf(options, service, { port: "80", extra: 1 })).toMatchObject([{ keyword: "required" }]);
});

test("takes the options of messages(), verbose and errorMessage", () => {
  expect(sentences({ explain: { locale: de } }, { type: "null" }, 1)[0]).toContain("muss");
  expect(sentences({}, { minimum: 5, errorMessage: "is too small" }, 1)).toEqual([" is too small"]);
  expect(errorsOf({ verbose: true }, { minimum: 5 }, 1)).toMatchObject([
    { schema: 5, parentSchema: { minimum: 5 }, data: 1, params: { comparison: ">=", limit: 5 } },
  ]);
});

test("weighs the user's keywords and $data with the others, and calls them once", () => {
  let calls = 0;
  const even = {
    keyword: "even",
    type: "number",
    error: { message: "is odd" },
    validate: (_, n) => ++calls && n % 2 === 0,
  };
  const schema = { items: { oneOf: [{ type: "string" }, { type: "number", even: true }] } };
  expect(sentences({ keywords: [even] }, schema, [1, 2, 1])).toEqual(["/0 is odd", "/2 is odd"]);
  expect(calls).toBe(3);
  const indexed = { items: { const: { $data: "0#" } }, maxItems: 1 };
  expect(sentences({ $data: true }, indexed, [1, 1]).sort()).toEqual([
    " must have at most 1 item",
    "/0 must be equal to constant",
  ]);
});

test("explains a macro's schema, and an asynchronous format", async () => {
  const keywords = [{ keyword: "range", macro: ([minimum, maximum]) => ({ minimum, maximum }) }];
  expect(sentences({ keywords }, { items: { range: [1, 2] } }, [3])).toEqual(["/0 must be at most 2"]);
  const ajv = new Ajv({ explain: true, formats: { slow: { async: true, validate: async () => false } } });
  const rejection = ajv.validate({ $async: true, anyOf: [{ type: "null" }, { type: "string", format: "slow" }] }, "");
  await expect(rejection).rejects.toMatchObject({ errors: [{ keyword: "format" }] });
});
