// What Keywright does where the specification leaves room. Exact `multipleOf` is in keywords/numbers.test.ts.
import { createCompiler, SchemaError } from "keywright";
import { describe, expect, it } from "vitest";
import { dialects } from "../fixtures/groups.js";
import { engines } from "./support/conformance.js";
import { drafts, onlyStrings, rule, thrownBy } from "./support/rule.js";

const string = { type: "string" };

describe("$schema", () => {
  // Each schema refuses its value in that draft and in neither neighbour.
  const tells = {
    draft4: [{ minimum: 1, exclusiveMinimum: true }, [1, "minimum"]],
    draft6: [{ const: 0, if: true, then: false }, [1, "const"]],
    draft7: [{ if: true, then: { minItems: 1 }, items: [true], dependentRequired: 0 }, [[], "minItems"]],
    "draft2019-09": [{ items: [true], unevaluatedItems: string }, [[1, 1], "type /1"]],
    "draft2020-12": [{ prefixItems: [string] }, [[1], "type /0"]],
  };
  for (const [draft, [schema, refused]] of Object.entries(tells)) {
    const bare = dialects[draft].replace(/^https?|#$/g, "");
    for (const $schema of [`http${bare}`, `http${bare}#`, `https${bare}`, `https${bare}#`]) {
      rule($schema, [draft === "draft4" ? "draft7" : "draft4"], { schema: { $schema, ...schema }, invalid: [refused] });
    }
    for (const $schema of ["http://json-schema.org/schema#", "https://json-schema.org/schema"]) {
      rule(`${$schema} is the default dialect`, [draft], { schema: { $schema, ...schema }, invalid: [refused] });
      rule(`a reference to ${$schema} is one to the default meta-schema`, [draft], {
        schema: { properties: { a: { $ref: $schema } } },
        valid: [{ a: { minimum: 1 } }],
        invalid: [[{ a: { minimum: "1" } }, "type /a/minimum"]],
      });
    }
  }
  rule("each resource has its own dialect", drafts("draft2019-09"), {
    schema: {
      properties: { old: { $ref: "https://example.com/old" }, new: { dependentRequired: { a: ["b"] } } },
      $defs: {
        old: {
          $schema: dialects.draft7,
          $id: "https://example.com/old",
          dependentRequired: { a: ["b"] },
          maxProperties: 1,
        },
      },
    },
    valid: [{ old: { a: 1 } }],
    invalid: [[{ old: { a: 1, b: 1 }, new: { a: 1 } }, "maxProperties /old", "dependentRequired /new"]],
  });
  rule("an embedded resource is checked against its own meta-schema", ["draft2020-12"], {
    schema: {
      $ref: "https://example.com/old",
      $defs: { old: { $schema: dialects.draft7, $id: "https://example.com/old", items: [string] } },
    },
    ...onlyStrings,
  });
});

describe("patterns", () => {
  rule("have the u flag", drafts("draft3"), {
    schema: { pattern: "^\\p{L}.$" },
    valid: ["é🍋"],
    invalid: [["p{L}x", "pattern"]],
  });
  rule("lose it only if they fail with it", drafts("draft3"), {
    schema: { pattern: "^\\-..$" },
    valid: ["-🍋"],
    invalid: [["-🍋🍋", "pattern"]],
  });
});

describe("unknown keywords", () => {
  rule("assert nothing, whatever they hold", drafts("draft3"), {
    schema: JSON.parse(
      '{"nullable":false,"x-rule":{"type":7,"$ref":"#/nowhere"},"constructor":1,"__proto__":{"type":"null"}}',
    ),
    valid: [null, 1],
  });
  const decoy = { $id: "https://example.com/name", type: "number" };
  for (const holder of [
    { "x-sample": decoy },
    { enum: [decoy] },
    { const: decoy },
    { default: decoy },
    { examples: [decoy] },
  ]) {
    rule(`an $id inside ${Object.keys(holder)} is data`, drafts("draft6"), {
      schema: {
        definitions: { a: holder, b: { $id: decoy.$id, type: "string" }, c: holder },
        items: { $ref: decoy.$id },
      },
      ...onlyStrings,
    });
  }
});

describe("identifiers and references", () => {
  const $id = "https://example.com/name";
  rule("the same $id twice is fine for equal schemas", drafts("draft6"), {
    schema: { definitions: { a: { $id, type: "string" }, b: { type: "string", $id } }, items: { $ref: $id } },
    ...onlyStrings,
  });
  it("the same $id twice is an error for different schemas", () => {
    const error = thrownBy(() => createCompiler().compile({ $defs: { a: { $id, type: "string" }, b: { $id } } }));
    expect(error).toBeInstanceOf(SchemaError);
    expect(error.message).toContain($id);
  });
  for (const name of ["cell[1]", "first name", "List<a b>[]", "100%"]) {
    rule(`an unescaped ${name} in a $ref resolves`, drafts("draft4"), {
      schema: { definitions: { [name]: string }, items: { $ref: `#/definitions/${name}` } },
      ...onlyStrings,
    });
  }
});

describe("JavaScript values", () => {
  for (const key of ["__proto__", "constructor", "toString"]) {
    const own = (value) => ({ [key]: value });
    rule(`${key} is an ordinary key`, drafts("draft4"), {
      schema: { properties: own(string), required: [key], additionalProperties: false },
      valid: [own("")],
      invalid: [
        [{}, "required"],
        [own({}), `type /${key}`],
      ],
    });
    rule(`${key} is absent unless it is there`, drafts("draft4"), {
      schema: { properties: own(string), dependencies: own(["a"]) },
      valid: [{}],
    });
    rule(`${key} is not declared unless it is there`, drafts("draft4"), {
      schema: { properties: { a: {} }, additionalProperties: false },
      invalid: [[own(1), `additionalProperties /${key}`]],
    });
  }

  const absent = [
    ["an inherited property", (rest) => Object.assign(Object.create({ a: 1 }), rest)],
    ["a property whose value is undefined", (rest) => ({ a: undefined, ...rest })],
  ];
  for (const [title, withA] of absent) {
    const many = Object.fromEntries([..."abcdefgh"].map((key) => [key, string]));
    for (const schema of [
      { properties: { a: string } },
      { properties: many },
      { patternProperties: { a: string } },
      { additionalProperties: false },
      { unevaluatedProperties: false },
      { propertyNames: false },
      { maxProperties: 0 },
      { dependentRequired: { a: ["b"] } },
      { dependentSchemas: { a: false } },
      { const: {} },
      { enum: [{}, 1] },
    ]) {
      rule(`${title} is absent for ${JSON.stringify(schema).slice(0, 50)}`, ["draft2020-12"], {
        schema,
        valid: [withA()],
      });
    }
    const tagged = (tag) => ({ properties: { a: { const: tag } }, required: ["a"] });
    for (const [schema, data, issue] of [
      [{ required: ["a"] }, withA(), "required"],
      [{ required: ["a"], properties: { ...many, a: true } }, withA(), "required"],
      [{ minProperties: 1 }, withA(), "minProperties"],
      [{ dependentRequired: { b: ["a"] } }, withA({ b: 1 }), "dependentRequired"],
      [{ const: { a: 1 } }, withA(), "const"],
      [{ uniqueItems: true }, [{}, withA()], "uniqueItems"],
      [{ oneOf: [tagged(1), tagged(2), tagged(3)] }, withA(), "oneOf"],
    ]) {
      rule(`${title} is absent for ${JSON.stringify(schema).slice(0, 50)}`, ["draft2020-12"], {
        schema,
        invalid: [[data, issue]],
      });
    }
  }
  rule("an object without a prototype is an object", drafts("draft6"), {
    schema: { type: "object", required: ["a"], const: { a: 1 } },
    valid: [Object.assign(Object.create(null), { a: 1 })],
  });

  const notNumbers = [Number.NaN, Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY];
  for (const type of ["number", "integer", ["number", "null"]]) {
    rule(`NaN and the infinities are not of type ${type}`, drafts("draft3"), {
      schema: { type },
      invalid: notNumbers.map((value) => [value, "type"]),
    });
  }
});

describe.each(engines)("a reference loop that consumes no input, %s", (engine) => {
  const schema = {
    properties: { name: string, rare: { $ref: "#/$defs/ping" } },
    $defs: { ping: { allOf: [{ $ref: "#/$defs/pong" }] }, pong: { $ref: "#/$defs/ping" } },
  };

  it("does no harm until evaluation reaches it", () => {
    const validator = createCompiler({ engine }).compile(schema);
    expect(validator.isValid({ name: "a" })).toBe(true);
    expect(validator.validate({ name: 1 }).errors).toHaveLength(1);
  });

  it.each(["isValid", "validate"])("makes %s throw an error that names it", (method) => {
    const validator = createCompiler({ engine }).compile(schema);
    const error = thrownBy(() => validator[method]({ rare: 1 }));
    expect(error.name).toBe("SchemaError");
    expect(error.message).toContain("/$defs/ping");
    expect(error.message).toContain("/$defs/pong");
    expect(validator.isValid({ name: "a" })).toBe(true);
  });

  it("is not one definition applied twice to the same value", () => {
    const twice = { allOf: [{ $ref: "#/$defs/s" }, { not: { not: { $ref: "#/$defs/s" } } }], $defs: { s: string } };
    expect(createCompiler({ engine }).compile(twice).validate("a").valid).toBe(true);
  });
});

describe("meta-schema checks do not assert formats", () => {
  const schema = { $id: "https://example.com/not a uri", type: "string" };
  rule("at compile time", drafts("draft6"), {
    schema,
    options: { assertFormats: true },
    valid: [""],
    invalid: [[1, "type"]],
  });
  it("in checkSchema", () => {
    const compiler = createCompiler({ assertFormats: true });
    expect(compiler.checkSchema({ ...schema, $schema: dialects.draft7, pattern: "\\-" }).valid).toBe(true);
  });
});
