import { str } from "ajv";
import { Ajv, ValidationError } from "keywright/ajv";
import { describe, expect, it } from "vitest";
import { alike, classes, observe, outcome, validatesAlike } from "./support.js";

const withKeyword = (definition) => ({ setUp: (ajv) => ajv.addKeyword({ keyword: "k", ...definition }) });
const list = (items) => ({ type: "array", items });

describe("a keyword", () => {
  it("by name alone is known to strict mode", () => {
    alike({ keywords: ["a", { keyword: ["b", "c"], schemaType: "number" }] }, (ajv) => [
      ajv.addVocabulary(["d"]).validate({ a: 1, b: 1, d: 1 }, 1),
      observe(() => ajv.compile({ c: "" })).thrown,
    ]);
  });

  it.each([
    ["validate", { validate: (limit, data) => data <= limit }],
    ["validate without the value", { schema: false, validate: (data) => data <= 2 }],
    ["compile", { compile: (limit) => (data) => data <= limit }],
    ["macro", { macro: (maximum) => ({ maximum, not: { const: 4 } }) }],
    ["a message", { error: { message: "is too large" }, validate: () => false }],
    ["a message function", { error: { message: ({ schema }) => `is over ${schema}` }, validate: () => false }],
    ["a message by str", { error: { message: ({ schemaCode }) => str`is over ${schemaCode}` }, validate: () => false }],
    ["a fixed verdict", { valid: true, validate: () => false }],
    ["a truthy verdict", { validate: (limit, data) => Math.max(limit - data, 0) }],
  ])("with %s", (_, definition) => {
    for (const type of [undefined, "number", ["integer", "string"]]) {
      for (const schema of [list({ k: 2, minimum: 4 }), { anyOf: [list({ k: 2 }), false] }, { not: list({ k: 2 }) }]) {
        validatesAlike({ verbose: true }, schema, [[1], [3, 4.5, 4], [null]], withKeyword({ type, ...definition }));
      }
    }
  });

  it.each([undefined, true, "full", false])("sets its own errors, with errors: %s", (errors) => {
    function validate() {
      validate.errors = [
        { keyword: "mine", message: "a" },
        { instancePath: "/elsewhere", params: { n: 1 } },
      ];
      return false;
    }
    for (const verbose of [true, false]) {
      validatesAlike({ verbose }, list({ k: 1, enum: [1] }), [[1, 1], [2]], withKeyword({ errors, validate }));
    }
  });

  it("gets its schema, the data context and the instance, once for each value", () => {
    for (const passContext of [true, false]) {
      const { result } = alike({ passContext }, (ajv) => {
        const calls = [];
        function validate(...args) {
          calls.push([this === ajv || this, ...args]);
          return true;
        }
        const schema = { type: "object", properties: { "a/b": list({ k: 1 }) }, k: 2, required: ["a/b"] };
        ajv
          .addKeyword({ keyword: "k", validate })
          .compile(schema)
          .call({ user: 1 }, { "a/b": [5] });
        return calls;
      });
      expect(result.map((call) => call[4].instancePath)).toEqual(["", "/a~1b/0"]);
    }
  });

  it("is compiled with what Ajv tells about the place", () => {
    alike({ allErrors: true }, (ajv) => {
      const seen = [];
      const compile = (value, schema, { self, opts, errSchemaPath, compositeRule, allErrors, baseId }) => {
        seen.push([value, schema, self === ajv, opts.allErrors, errSchemaPath, !!compositeRule, allErrors, baseId]);
        return () => true;
      };
      ajv.addKeyword({ keyword: "k", compile }).compile({ $id: "a", k: 1, not: { k: 2 }, allOf: [{ k: 3 }] });
      return seen;
    });
  });

  it.each([{}, { before: "maxLength" }, { type: undefined, post: true }])(
    "modifies the data, placed by %j",
    (where) => {
      const validate = (_value, text, _schema, { parentData, parentDataProperty }) => {
        parentData[parentDataProperty] = text.trim();
        return true;
      };
      const definition = withKeyword({ type: "string", modifying: true, validate, ...where });
      const outcomes = validatesAlike(
        {},
        list({ k: true, maxLength: 2, pattern: "^a" }),
        [[" a "], ["a "]],
        definition,
      );
      expect(outcomes[1].data).toEqual(["a"]);
    },
  );

  it("adds a sibling, which is then checked", () => {
    const validate = (_value, _data, _schema, { parentData }) => Object.assign(parentData, { b: "x" }) !== undefined;
    const schema = { properties: { a: { k: true }, b: { type: "number" } } };
    expect(validatesAlike({}, schema, [{ a: 1 }], withKeyword({ validate }))[0].valid).toBe(false);
  });

  it("takes $data", () => {
    const definition = { $data: true, schemaType: "number", metaSchema: { minimum: 0, type: "number" } };
    const keyword = withKeyword({ ...definition, validate: (limit, data) => data <= limit });
    const values = [2, 0, -1, "x", undefined].map((limit) => ({ limit, n: 1 }));
    validatesAlike({ $data: true }, { properties: { n: { k: { $data: "1/limit" } } } }, values, keyword);
  });

  it("as a macro may refer to the schema around it, and use other macros", () => {
    const setUp = (ajv) =>
      ajv.addVocabulary([
        { keyword: "listOf", macro: (name) => list({ named: name }) },
        { keyword: "named", macro: (name) => ({ $ref: `#/definitions/${name}` }) },
      ]);
    const schema = { listOf: "n", definitions: { n: { type: "number" } } };
    const values = Array.from({ length: 150 }, (_, index) => [index % 2 ? "x" : "1", 1]);
    for (const coerceTypes of [true, false]) validatesAlike({ coerceTypes }, schema, values, { setUp });
    expect(alike({}, (ajv) => setUp(ajv).compile({ named: "none" })).thrown).toContain("can't resolve");
  });

  it.each([
    [{ metaSchema: { type: "number" }, validate: () => true }],
    [{ metaSchema: { type: "number" }, macro: () => true }],
    [{ schemaType: ["number", "array"], compile: () => () => true }],
    [{ dependencies: ["minimum", "type"], macro: () => true }],
    [{ compile() {} }],
    [{ macro() {} }],
    [{ macro: () => ({ minimum: "" }) }],
    [{ async: true, validate: async () => true }],
  ])("is refused in a schema that breaks %j", (definition) => {
    const compile = (ajv) => ajv.addKeyword({ keyword: "k", ...definition }).compile(list({ k: "x" }));
    expect(alike({}, compile).thrown).toBeDefined();
  });

  it.each([
    ["type"],
    ["title"],
    ["1a"],
    [{ keyword: [] }],
    [{ keyword: "k", $data: true }],
    [{ keyword: "k", post: true, type: "string" }],
    [{ keyword: "k", metaSchema: { type: 1 } }],
    [7],
  ])("cannot be added as %j", (definition) => {
    expect(alike({}, (ajv) => ajv.addKeyword(definition)).thrown).toBeDefined();
  });

  it("can be read, removed and replaced, while compiled functions stay", () => {
    const { result } = alike({ strictTypes: false }, (ajv) => {
      const validate = () => false;
      const before = ajv
        .addKeyword({ keyword: "k", type: "number", validate, implements: ["j"] })
        .compile({ k: 1, j: 1 });
      const read = [
        ajv.getKeyword("k").validate === validate,
        ajv.getKeyword("k").type,
        ajv.getKeyword("minimum").type,
      ];
      ajv.removeKeyword("k").removeKeyword("minimum").removeKeyword("maximum");
      ajv.addKeyword({ keyword: "minimum", validate: (limit, data) => data === limit });
      ajv.opts.strictSchema = false;
      const after = ajv.compile({ k: 1, minimum: 5, maximum: 0 });
      return [before(1), after(5), outcome(after, 6), read, ["k", "j", "title"].map((name) => ajv.getKeyword(name))];
    });
    expect(result.slice(0, 2)).toEqual([false, true]);
  });

  it("with code is an error only where a schema uses it", () => {
    const ajv = new Ajv({ keywords: [{ keyword: "k", code() {} }] });
    expect(ajv.validate({ type: "null" }, null)).toBe(true);
    expect(() => ajv.compile(list({ k: 1 }))).toThrow('The keyword "k" at "#/items" is defined by "code"');
  });
});

describe("a format", () => {
  it.each([
    ["text", "^a"],
    ["a RegExp", /^a/],
    ["a function", (text) => text.match(/^a/)],
    ["true", true],
    ["an object", { validate: /^a/ }],
    ["an object for numbers", { type: "number", validate: (n) => n > 1 }],
  ])("as %s", (_, format) => {
    const values = Array.from({ length: 40 }, () => [["a"], ["b"], [1], [2], [null]]).flat();
    validatesAlike({ formats: { f: format } }, list({ format: "f" }), values);
  });

  it("does not remember where a global RegExp matched", () => {
    const validate = new Ajv().addFormat("f", /a/g).compile({ type: "string", format: "f" });
    expect(["a", "a", "b"].map((text) => validate(text))).toEqual([true, true, false]);
  });

  it("lets an exception through", () => {
    const formats = { f: () => JSON.parse("{") };
    expect(alike({ formats }, (ajv) => ajv.validate({ type: "string", format: "f" }, "")).thrown).toContain("JSON");
  });
});

describe("$async", () => {
  async function settle(Class, options, schema, values) {
    const asked = [];
    const known = async (_value, name) => {
      asked.push(name);
      if (name === "custom") throw new Class.ValidationError([{ keyword: "taken", message: "is taken" }]);
      if (name === "broken") throw new Error("no database");
      return name.startsWith("a");
    };
    const ajv = new Class({
      ...options,
      strictTypes: false,
      keywords: [{ keyword: "known", async: true, type: "string", validate: known }],
      formats: { slow: { async: true, validate: async (text) => text.length < 3 } },
    });
    const validate = ajv.compile({ $async: true, ...schema });
    const results = [];
    for (const value of structuredClone(values)) {
      results.push(
        await validate(value).catch((error) => [error instanceof Class.ValidationError, error.message, error.errors]),
      );
    }
    return [validate.$async, results, asked];
  }
  const name = { known: true, format: "slow", minLength: 2 };

  it.each([
    list(name),
    list({ anyOf: [name, { const: "b" }] }),
    list({ oneOf: [name, { const: "ab" }], not: { known: true, const: "ac" } }),
    list({ if: name, then: { const: "ab" }, else: { type: "number" } }),
    { contains: name },
    { ...list({ $ref: "#/definitions/a" }), definitions: { a: { $async: true, ...name, items: { $ref: "#" } } } },
    list({ type: "string" }),
  ])("settles %j as Ajv does", async (schema) => {
    const values = [["ab"], ["b", "abc", "ac", 1], ["custom", "a"], ["broken"], [["b"]], []];
    for (const options of [{}, { allErrors: true }, { coerceTypes: true }]) {
      const [ours, theirs] = await Promise.all(classes.draft7.map((Class) => settle(Class, options, schema, values)));
      expect(ours).toEqual(theirs);
    }
  });

  it("keeps concurrent calls apart", async () => {
    const wait = (_value, ms) => new Promise((resolve) => setTimeout(resolve, ms, false));
    const ajv = new Ajv({ keywords: [{ keyword: "wait", async: true, validate: wait }] });
    const validate = ajv.compile({ $async: true, type: "object", additionalProperties: { wait: true } });
    const errors = await Promise.all([{ a: 9 }, { b: 1 }].map((data) => validate(data).catch((error) => error)));
    expect(errors.map((error) => error instanceof ValidationError && error.errors[0].instancePath)).toEqual([
      "/a",
      "/b",
    ]);
  });

  it.each([list({ $async: true, type: "null" }), list({ $ref: "other" }), { type: "string", format: "slow" }])(
    "is needed for %j",
    (schema) => {
      const other = { $async: true, ...list({ $ref: "#" }) };
      const options = { schemas: { other }, formats: { slow: { async: true, validate: async () => true } } };
      expect(alike(options, (ajv) => ajv.compile(schema)).thrown).toMatch(/^async .* sync schema$/);
    },
  );
});
