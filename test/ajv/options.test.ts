import { Ajv, Ajv2020 } from "keywright/ajv";
import { describe, expect, it } from "vitest";
import { alike, classes, outcome, validatesAlike } from "./support.js";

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

describe("$data", () => {
  const up = { $data: "1/limit" };
  const LIMITS = [undefined, 2, 0, -1, "2", "^a", "(", true, false, null, ["a", 3], [], {}];

  it.each([
    ...["minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum", "multipleOf", "minLength", "maxLength"],
    ...[
      "minItems",
      "maxItems",
      "minProperties",
      "maxProperties",
      "const",
      "enum",
      "pattern",
      "required",
      "uniqueItems",
    ],
  ])("gives %s its value", (keyword) => {
    const values = [2, 3, "a", "bab", [1, 1], [1, 2, 3], {}, { a: 1, b: 2, c: 3 }];
    const data = LIMITS.flatMap((limit) => values.map((value) => ({ limit, value })));
    const schema = { properties: { value: { [keyword]: up } } };
    const { result: verdicts } = alike({ $data: true, strictTypes: false }, (ajv) => {
      const validate = ajv.compile(schema);
      return data.map((each) => outcome(validate, each));
    });
    expect(new Set(verdicts.map(({ valid }) => valid)).size).toBe(2);
  });

  it("names a format", () => {
    const formats = { a: /^a/, even: { type: "number", validate: (n) => n % 2 === 0 }, any: true };
    const data = ["a", "even", "any", "none", undefined].flatMap((limit) =>
      ["a", "b", 1].map((value) => ({ limit, value })),
    );
    for (const strictSchema of [true, false]) {
      validatesAlike({ $data: true, formats, strictSchema }, { properties: { value: { format: up } } }, data);
    }
  });

  it.each(["0#", "1#", "/a/0", "2/b", "1/length", "1/0", "2/c~1d", "2/none/deeper"])("reads %j", ($data) => {
    const schema = { properties: { a: { items: { const: { $data } } } } };
    validatesAlike({ $data: true, verbose: true }, schema, [{ a: [0, 1, "a", 4], b: 1, "c/d": 4 }]);
  });

  it.each(["1/a", "0#", "a"])("refuses %j at the root", ($data) => {
    expect(() => new Ajv({ $data: true }).compile({ const: { $data } })).toThrow(/Cannot access|Invalid JSON-pointer/);
  });

  it("is off by default, and works in the other classes", () => {
    expect(alike({}, (ajv) => ajv.compile({ type: "number", minimum: up })).thrown).toContain("must be number");
    for (const pair of Object.values(classes)) {
      validatesAlike({ $data: true }, { properties: { value: { maximum: up } } }, [{ limit: 1, value: 2 }], { pair });
    }
  });
});

describe("discriminator", () => {
  const cat = { properties: { kind: { const: "cat" }, lives: { type: "integer", default: 9 } } };
  const dog = { properties: { kind: { enum: ["dog", "pup"] } }, required: ["bark"] };
  const pets = (more) => ({
    type: "object",
    discriminator: { propertyName: "kind" },
    required: ["kind"],
    oneOf: [cat, { $ref: "#/definitions/dog" }],
    definitions: { dog },
    ...more,
  });

  it("applies the tag's branch alone", () => {
    const values = [{ kind: "cat" }, { kind: "cat", lives: "x" }, { kind: "pup" }, { kind: "cow" }, { kind: 1 }, {}, 1];
    for (const useDefaults of [true, false]) validatesAlike({ discriminator: true, useDefaults }, pets(), values);
    validatesAlike({ discriminator: true }, { not: pets({ type: undefined, oneOf: [cat, dog] }) }, values);
  });

  it.each([
    { required: [] },
    { oneOf: undefined },
    { oneOf: [cat, cat] },
    { oneOf: [{}] },
    { oneOf: [{ properties: { kind: {} } }] },
    { discriminator: {} },
    { discriminator: { propertyName: "kind", mapping: {} } },
  ])("refuses %j", (more) => {
    expect(alike({ discriminator: true }, (ajv) => ajv.compile(pets(more))).thrown).toContain("discriminator: ");
  });

  it("is an unknown keyword without the option", () => {
    expect(alike({}, (ajv) => ajv.compile(pets())).thrown).toContain("unknown keyword");
  });
});

describe("other options", () => {
  const refs = {
    properties: { a: { $ref: "#/definitions/a", minimum: 5 }, b: { $ref: "#/definitions/b" }, c: false },
    definitions: { a: { type: "integer", maximum: 3 }, b: { items: { $ref: "#/definitions/a" }, maxItems: 1 } },
  };

  it.each([{}, { verbose: true }, { messages: false }, { inlineRefs: false }, { inlineRefs: 1 }, { inlineRefs: 2 }])(
    "shapes errors with %j",
    (options) => void validatesAlike(options, refs, [{ a: 4, b: [4, 4], c: 1 }, { b: [4] }, { c: 1 }]),
  );

  it("ignoreKeywordsWithRef", () => {
    const options = { ignoreKeywordsWithRef: true, logger: false };
    expect(validatesAlike(options, refs, [{ a: 2 }])[0].valid).toBe(true);
  });

  it("nullable", () => {
    for (const type of ["string", ["string", "number"]]) {
      validatesAlike({}, { type, nullable: true, enum: ["a", null] }, [null, "a", "b", true]);
      validatesAlike({}, { type, nullable: false }, [null]);
    }
  });

  it("multipleOfPrecision", () => {
    const verdicts = validatesAlike({ multipleOfPrecision: 8 }, { multipleOf: 0.1 }, [0.1 + 0.2, 0.35, 1e30]);
    expect(verdicts.map(({ valid }) => valid)).toEqual([true, false, true]);
  });

  it("unicodeRegExp and code.regExp", () => {
    for (const unicodeRegExp of [true, false]) validatesAlike({ unicodeRegExp }, { pattern: "^.$" }, ["😀"]);
    const regExp = Object.assign((source, flags) => new RegExp(source, `${flags}i`), { code: "" });
    expect(validatesAlike({ code: { regExp } }, { pattern: "^a" }, ["A"])[0].valid).toBe(true);
  });

  it("$comment", () => {
    const schema = { $comment: "root", type: "array", items: { $comment: "item" } };
    expect(alike({ $comment: true }, (ajv) => ajv.validate(schema, [1])).logged).toEqual(["log: root", "log: item"]);
    const heard = [];
    new Ajv({ $comment: (...args) => heard.push(args) }).validate(schema, [1]);
    expect(heard[1]).toEqual(["item", "#/items/$comment", schema]);
  });

  it("counts inherited properties only with ownProperties: false", () => {
    const schema = { type: "object", required: ["a"], additionalProperties: { type: "null" } };
    const errorsWith = (options) => (ajv) =>
      ajv.validate(schema, Object.create({ a: 1 })) || ajv.errorsText(...options);
    for (const ownProperties of [true, false]) alike({ ownProperties }, errorsWith([]));
    expect(errorsWith([])(new Ajv())).toBe("data must have required property 'a'");
  });

  it("accepts what only tunes Ajv's code, and ignores what it does not know", () => {
    const code = { es5: true, esm: true, lines: true, optimize: 0, source: true, process: (text) => text };
    expect(new Ajv({ code, loopEnum: 1, loopRequired: 1, other: 1 }).validate({ enum: [1, 2] }, 3)).toBe(false);
  });

  it.each([{ jtd: true }, { jsPropertySyntax: true }, { unicode: false }, { next: true }])("refuses %j", (options) => {
    expect(() => new Ajv(options)).toThrow(`The option "${Object.keys(options)}`);
  });

  it("logs an option of Ajv 6, and checks the logger", () => {
    const errors = [];
    new Ajv({ jsonPointers: true, logger: { ...console, error: (message) => errors.push(message) } });
    expect(errors).toEqual([expect.stringContaining("NOT SUPPORTED: option jsonPointers")]);
    expect(() => new Ajv({ logger: { log() {} } })).toThrow("logger must implement");
  });
});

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
