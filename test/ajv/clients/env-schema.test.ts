// env-schema takes an instance only if it is of the class that its own `require("ajv")` gives.
import envSchema from "env-schema";
import { Ajv } from "keywright/ajv";
import { describe, expect, it } from "vitest";
import { folderOf, inPlaceOfAjv } from "./in-place-of-ajv.js";

const schema = {
  type: "object",
  required: ["PORT", "HOSTS"],
  properties: {
    PORT: { type: "integer", minimum: 1, default: 3000 },
    DEBUG: { type: "boolean", default: false },
    LEVEL: { type: ["string", "null"], enum: ["info", "warn", null], default: null },
    HOSTS: { type: "string", separator: "," },
  },
};

const environments = [
  { HOSTS: "a,b", PORT: "8080", DEBUG: "true", OTHER: "x" },
  { HOSTS: "" },
  { PORT: "0", DEBUG: "perhaps", LEVEL: "loud" },
];

/** It runs in another process too, so it uses nothing but its arguments. */
function load(envSchema, options) {
  try {
    return { config: envSchema({ env: false, ...options }) };
  } catch ({ message, errors }) {
    return { message, errors };
  }
}

const loadAll = (options) =>
  environments.map((data) => load(envSchema, { schema: structuredClone(schema), data, ...options }));

const withAjv = loadAll({});

it("has samples that are converted, and that are refused", () => {
  expect(withAjv).toMatchObject([
    { config: { HOSTS: ["a", "b"], PORT: 8080, DEBUG: true, LEVEL: null } },
    { config: { HOSTS: [], PORT: 3000, DEBUG: false, LEVEL: null } },
    { errors: [{ keyword: "required" }, { keyword: "minimum" }, { keyword: "type" }, { keyword: "enum" }] },
  ]);
});

describe("with `ajv` overridden", () => {
  const { run } = inPlaceOfAjv(folderOf("env-schema"));

  it("gives what it gives with Ajv, with its own instance and with one that is passed", async () => {
    const program = `
      const envSchema = require("env-schema");
      const Ajv = require(process.env.AJV_REPLACEMENT);
      const load = ${load};
      const schema = () => (${JSON.stringify(schema)});
      const loadAll = (options) =>
        ${JSON.stringify(environments)}.map((data) => load(envSchema, { schema: schema(), data, ...options }));
      let isOurs;
      const customOptions = (ajv) => ((isOurs = ajv instanceof Ajv), ajv);
      const uncoerced = new Ajv({ keywords: [envSchema.keywords.separator], removeAdditional: true });
      console.log(JSON.stringify({
        byDefault: loadAll({}),
        customised: loadAll({ ajv: { customOptions } }),
        isOurs,
        passed: loadAll({ ajv: uncoerced })[0].message,
        withoutSchema: load(envSchema, {}),
      }));`;
    const { status, stdout, stderr } = await run(["--eval", program]);
    expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
    expect(JSON.parse(stdout)).toEqual({
      byDefault: withAjv,
      customised: withAjv,
      isOurs: true,
      passed: "env/PORT must be integer",
      withoutSchema: load(envSchema, {}),
    });
  });
});

describe("without an override", () => {
  const options = {
    allErrors: true,
    removeAdditional: true,
    useDefaults: true,
    coerceTypes: true,
    allowUnionTypes: true,
  };

  it("validates with our instance if `customOptions` hands the work to it", () => {
    const ajv = new Ajv({ ...options, keywords: [envSchema.keywords.separator] });
    const customOptions = (theirs) =>
      Object.assign(theirs, {
        validate(schema, data) {
          const valid = ajv.validate(schema, data);
          theirs.errors = ajv.errors;
          return valid;
        },
      });
    expect(loadAll({ ajv: { customOptions } })).toEqual(withAjv);
    expect(ajv.errors).toEqual(withAjv.at(-1).errors);
  });

  it("passes over our instance as `ajv`, and refuses it from `customOptions`", () => {
    const ajv = new Ajv();
    expect(loadAll({ ajv })).toEqual(withAjv);
    expect(ajv.errors).toBeUndefined();
    expect(loadAll({ ajv: { customOptions: () => ajv } })[0].message).toMatch("must return an instance of Ajv");
  });
});
