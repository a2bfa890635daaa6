import { Ajv, Ajv2019, MissingRefError } from "keywright/ajv";
import { describe, expect, it } from "vitest";
import { alike, classes, observe, outcome } from "./support.js";

const user = () => ({
  $id: "https://shop.example/user.json",
  type: "object",
  properties: { name: { $ref: "defs.json#/definitions/name" }, home: { $ref: "#home" } },
  definitions: { home: { $id: "#home", type: "string" }, tag: { $id: "tag.json", type: "integer" } },
});
const defs = () => ({ $id: "https://shop.example/defs.json", definitions: { name: { type: "string", minLength: 2 } } });
const caught = (action) => observe(action).thrown;

describe("compile", () => {
  it("gives a function with errors, schema and schemaEnv, and caches it by the schema object", () => {
    const { result } = alike({}, (ajv) => {
      const schema = { $id: "n", type: "number" };
      const validate = ajv.compile(schema);
      const { schemaEnv } = validate;
      return [
        [
          validate.errors,
          validate.schema === schema,
          ajv.compile(schema) === validate,
          ajv.getSchema("n") === validate,
        ],
        [schemaEnv.schema === schema, schemaEnv.baseId, schemaEnv.root === schemaEnv, schemaEnv.validate === validate],
        [validate("x"), validate.errors, validate(1), validate.errors, [1, "x"].map(validate)],
      ];
    });
    expect(result[0]).toEqual([null, true, true, true]);
  });

  it("gives new plain errors on each call", () => {
    const validate = new Ajv().compile({ type: "number" });
    validate("x");
    const [first] = validate.errors;
    first.message = first.params.type = "changed";
    validate("x");
    expect(validate.errors[0]).toMatchObject({ message: "must be number", params: { type: "number" } });
    expect(Object.getPrototypeOf(first)).toBe(Object.prototype);
  });

  it.each([
    [{ type: "text" }],
    [{ properties: { a: { minimum: "1" } }, required: "a" }],
    [{ $schema: "https://nowhere.example/meta" }],
    [{ $schema: "https://json-schema.org/draft/2020-12/schema" }],
    [{ $schema: 7 }],
    [{ $ref: "nowhere#/a" }],
    [{ $ref: "#/definitions/none" }],
    [{ $id: "https://shop.example/a/b", items: { $id: "c/d", items: { $ref: "../e#f" } } }],
    [{ enum: [] }, { validateSchema: false }],
    [{ nullable: true }],
    [{ type: "null", nullable: false }],
    ["text"],
    [7],
  ])("refuses %j", (schema, options = {}) => {
    for (const allErrors of [true, false]) {
      expect(alike({ allErrors, strictTypes: false, ...options }, (ajv) => ajv.compile(schema)).thrown).toBeDefined();
    }
  });

  it("refuses a bad schema each time, and keeps nothing of it", () => {
    const ajv = new Ajv();
    const schema = { $id: "a", minimum: "1" };
    for (const _ of [1, 2]) expect(() => ajv.compile(schema)).toThrow("schema is invalid: data/minimum must be number");
    expect(ajv.compile({ $id: "a" })(1)).toBe(true);
  });

  it("names a circular schema", () => {
    const schema = {};
    schema.items = schema;
    expect(() => new Ajv().compile(schema)).toThrow("nested too deeply, or is circular");
  });

  it("follows a chain of thousands of references", () => {
    const link = (index) => [index, { type: "array", items: { $ref: `#/definitions/${(index + 1) % 5000}` } }];
    const definitions = Object.fromEntries(Array.from({ length: 5000 }, (_, index) => link(index)));
    const validate = new Ajv().compile({ definitions, $ref: "#/definitions/0" });
    expect([validate([[[]]]), validate([[[1]]]), validate.errors[0].instancePath]).toEqual([true, false, "/0/0/0"]);
  });

  it("tells what is missing", () => {
    const missing = (ajv) => {
      try {
        return ajv.compile(user());
      } catch (error) {
        return [error instanceof ajv.constructor.MissingRefError, error.missingRef, error.missingSchema];
      }
    };
    expect(alike({}, missing).result[2]).toBe("https://shop.example/defs.json");
    expect(Ajv.MissingRefError).toBe(MissingRefError);
  });
});

describe("known schemas", () => {
  const data = { name: "x", home: 1 };

  it.each([
    "https://shop.example/user.json",
    "https://shop.example/user.json#",
    "https://shop.example/user.json#/properties/home",
    "https://shop.example/user.json#home",
    "https://shop.example/tag.json",
    "https://shop.example/defs.json#/definitions/name",
    "https://shop.example/defs.json#/definitions/none",
    "https://shop.example/none.json",
    "key",
    "key#/definitions/name",
    "http://json-schema.org/draft-07/schema#/definitions/nonNegativeInteger",
  ])("getSchema(%j)", (key) => {
    alike({ allErrors: true }, (ajv) => {
      const validate = ajv.addSchema(user()).addSchema(defs(), "key").getSchema(key);
      return validate && [validate === ajv.getSchema(key), outcome(validate, data)];
    });
  });

  it("gives a part's own schema", () => {
    const ajv = new Ajv({ schemas: [defs()] });
    expect(ajv.getSchema("https://shop.example/defs.json#/definitions/name").schema).toEqual(defs().definitions.name);
  });

  it("resolves relative identifiers and keys with folders", () => {
    const schemas = [
      { $id: "a/b/one.json", anyOf: [{ $ref: "../two.json" }, { $ref: "/four" }, { $ref: "my%20five" }] },
      { $id: "a/two.json", $ref: "../three.json#/definitions/n" },
      { $id: "three.json", definitions: { n: { type: "number" } } },
      { $id: "/four", type: "null" },
      { $id: "a/b/my%20five", type: "boolean" },
    ];
    const { result } = alike({ schemas }, (ajv) => [1, null, true, "x"].map((v) => ajv.validate("a/b/one.json", v)));
    expect(result).toEqual([true, true, true, false]);
  });

  it("finds an identifier under an unknown keyword, and in a schema that is not added", () => {
    const api = { $id: "api", components: { pet: { $id: "pet", type: "string" } }, items: { $ref: "pet" } };
    for (const addUsedSchema of [true, false]) {
      expect(alike({ strict: false, addUsedSchema }, (ajv) => ajv.validate(api, [1])).result).toBe(false);
    }
  });

  it("refuses a name twice", () => {
    alike({}, (ajv) => [
      caught(() => ajv.addSchema({}, "a").addSchema({}, "a")),
      caught(() => ajv.addSchema({ $id: "b" }).compile({ $id: "b" })),
      caught(() => ajv.addSchema({ definitions: { b: { $id: "b", type: "null" } } }, "c")),
      caught(() => ajv.addSchema({ $id: 1 })),
      caught(() => ajv.validate("none", 1)),
      caught(() => ajv.removeSchema(1)),
    ]);
    alike({ addUsedSchema: false }, (ajv) => {
      ajv.addSchema({ $id: "b", type: "null" });
      return [ajv.validate({ $id: "b", type: "number" }, 1), ajv.validate({ $id: "c" }, 1), ajv.getSchema("c")];
    });
  });

  it.each([
    ["by key", () => "a"],
    ["by pattern", () => /^a$/],
    ["by object", (schema) => schema],
    ["all", () => undefined],
  ])("removes a schema %s, and functions that used it stay", (_, argumentFor) => {
    const { result } = alike({}, (ajv) => {
      const first = { $id: "a", type: "number" };
      const before = ajv.addSchema(first).addSchema({}, "b").compile({ $ref: "a" });
      ajv.removeSchema(argumentFor(first));
      const gone = [ajv.getSchema("a"), !!ajv.getSchema("b"), caught(() => ajv.compile({ $ref: "a" }))];
      const after = ajv.addSchema({ $id: "a", type: "string" }).compile({ $ref: "a" });
      return [before(1), after(1), gone, ajv.validateSchema({ type: 1 })];
    });
    expect(result.slice(0, 2)).toEqual([true, false]);
  });

  it("compiles once a missing schema has been added", () => {
    alike({}, (ajv) => {
      const schema = user();
      return [caught(() => ajv.compile(schema)), outcome(ajv.addSchema(defs()).compile(schema), data)];
    });
  });
});

describe("meta-schemas", () => {
  it.each(Object.entries(classes))("validateSchema in %s", (_, pair) => {
    const check = (ajv) =>
      [{ minimum: 1 }, { minimum: "1" }, true].map((s) => [ajv.validateSchema(s), ajv.errorsText()]);
    alike({}, check, pair);
  });

  it("takes a custom one, also as the default, and one that is its own", () => {
    const meta = () => ({ $id: "https://shop.example/meta", type: "object", required: ["title"], title: "" });
    const compile = (ajv, more) => [{}, { title: "" }].map((s) => caught(() => ajv.compile({ ...s, ...more })));
    alike({}, (ajv) => compile(ajv.addMetaSchema(meta()), { $schema: meta().$id }));
    alike({}, (ajv) => compile(ajv.addMetaSchema({ ...meta(), $schema: meta().$id }), { $schema: `${meta().$id}#` }));
    alike({ meta: meta() }, (ajv) => compile(ajv));
    alike({ meta: false }, (ajv) => compile(ajv));
    alike({ validateSchema: "log" }, (ajv) => caught(() => ajv.compile({ title: 1 })));
  });

  it("neither changes a schema nor checks formats in it, also through a reference", () => {
    const options = { useDefaults: true, coerceTypes: true, formats: { "uri-reference": () => false } };
    const { result } = alike(options, (ajv) => {
      const validate = ajv.compile({ type: "array", items: { $ref: "http://json-schema.org/draft-07/schema#" } });
      return [outcome(validate, [{ $id: "a" }]), outcome(validate, [{ minimum: "1" }])];
    });
    expect(result[0]).toEqual({ valid: true, errors: null, data: [{ $id: "a" }] });
  });

  it("has those of the older drafts that the class can read, and lets them be added again", () => {
    const $schema = "http://json-schema.org/draft-06/schema#";
    expect(new Ajv().validate({ $schema, const: 1 }, 2)).toBe(false);
    expect(() => new Ajv2019().compile({ $schema, minimum: "1" })).toThrow("data/minimum must be number");
    expect(new Ajv().addMetaSchema({ $id: $schema, required: ["title"] }).validateSchema({ $schema })).toBe(false);
  });

  it("reads a schema by the class, whatever $schema says", () => {
    const schema = { $schema: "https://json-schema.org/draft/2020-12/schema", prefixItems: [false], items: [true] };
    expect(alike({ validateSchema: false, strict: false }, (ajv) => ajv.validate(schema, [1])).result).toBe(true);
  });
});

describe("compileAsync", () => {
  async function load(Class, schemas, documents) {
    const asked = [];
    const loadSchema = async (uri) => {
      asked.push(uri);
      return structuredClone(documents[uri]) ?? Promise.reject(new Error(`no ${uri}`));
    };
    const ajv = new Class({ loadSchema, strictTypes: false });
    const settled = await Promise.allSettled(structuredClone(schemas).map((schema) => ajv.compileAsync(schema)));
    return [asked, settled.map(({ value, reason }) => reason?.message ?? outcome(value, { name: "x" }))];
  }
  const meta = { $id: "https://shop.example/meta", allOf: [{ $ref: "part" }] };

  it.each([
    ["a chain", [{ $ref: user().$id }], { [user().$id]: user(), [defs().$id]: defs() }],
    ["one document for two", [user(), { $ref: `${defs().$id}#/definitions/name` }], { [defs().$id]: defs() }],
    ["a failure", [user()], {}],
    ["a missing part", [user()], { [defs().$id]: {} }],
    ["a local mistake", [{ $id: "a", $ref: "#/none" }], {}],
    ["a meta-schema", [{ $schema: meta.$id }], { [meta.$id]: meta, "https://shop.example/part": { required: ["x"] } }],
  ])("loads as Ajv does: %s", async (_, schemas, documents) => {
    const [ours, theirs] = await Promise.all(classes.draft7.map((Class) => load(Class, schemas, documents)));
    expect(ours).toEqual(theirs);
  });

  it("needs loadSchema", () => {
    expect(alike({}, (ajv) => ajv.compileAsync({})).thrown).toContain("loadSchema");
  });
});

it("errorsText", () => {
  const { result } = alike({ allErrors: true }, (ajv) => {
    const none = ajv.errorsText();
    ajv.validate({ type: "array", items: { type: "null" } }, [1, 2]);
    return [none, ajv.errorsText(), ajv.errorsText(ajv.errors, { separator: "\n", dataVar: "x" }), ajv.errorsText([])];
  });
  expect(result[1]).toBe("data/0 must be null, data/1 must be null");
});
