import { inspect } from "node:util";
import { createCompiler as createBare } from "@keywright/core";
import { draft2020 } from "@keywright/draft2020";
import { compile, createCompiler, errorTree, explain, formatIssues, humanize, messages } from "keywright";
import { de } from "keywright/locales/de";
import { en } from "keywright/locales/en";
import { es } from "keywright/locales/es";
import { fr } from "keywright/locales/fr";
import { describe, expect, test } from "vitest";

const validatorOf = (schema, options?, rest?) =>
  compile(schema, { plugins: [messages(options)], assertFormats: true, assertContent: true, ...rest });
const errorsOf = (schema, data, options?, rest?) => validatorOf(schema, options, rest).validate(data).errors;
const raw = (schema, data, options?, rest?) => errorsOf(schema, data, options, rest).map(({ message }) => message);
const told = (schema, data, options?) =>
  explain(errorsOf(schema, data, options)).map(({ instanceLocation, message }) =>
    `${instanceLocation} ${message}`.trim(),
  );
const thrown = (run) => {
  try {
    run();
  } catch (error) {
    return error;
  }
  throw new Error("Nothing was thrown.");
};

const text = { type: "string" };
const draft4 = "http://json-schema.org/draft-04/schema#";
const draft7 = "http://json-schema.org/draft-07/schema#";
const tagged = (kind) => ({ properties: { kind: { const: kind } } });

const sentences = [
  [text, 1, "must be a string, not a number"],
  [{ type: ["integer", "null"] }, 1.5, "must be an integer or null, not a decimal number"],
  [{ type: "number" }, Number.NaN, "must be a number, not NaN"],
  [{ enum: ["a", 1, null] }, "b", 'must be one of "a", 1, null'],
  [{ const: { a: [1] } }, 1, 'must be {"a": [1]}'],
  [{ const: null }, 1, "must be null"],
  [{ minimum: 1 }, 0, "must be at least 1"],
  [{ maximum: 1 }, 2, "must be at most 1"],
  [{ exclusiveMinimum: 0 }, 0, "must be greater than 0"],
  [{ exclusiveMaximum: 0 }, 0, "must be less than 0"],
  [{ $schema: draft4, minimum: 0, exclusiveMinimum: true }, 0, "must be greater than 0"],
  [{ multipleOf: 0.01 }, 0.001, "must be a multiple of 0.01"],
  [{ minLength: 1 }, "", "must be at least 1 character long"],
  [{ maxLength: 2 }, "abc", "must be at most 2 characters long"],
  [{ pattern: "^\\d+$" }, "a", "must match the pattern ^\\d+$"],
  [{ format: "date" }, "a", 'must be in the "date" format, such as "2030-01-31"'],
  [{ $schema: draft7, contentEncoding: "base64" }, "%", "must be encoded as base64"],
  [{ $schema: draft7, contentMediaType: "application/json" }, "{", "must hold valid application/json"],
  [{ minItems: 1 }, [], "must have at least 1 item"],
  [{ maxItems: 0 }, [1], "must have at most 0 items"],
  [{ uniqueItems: true }, [1, 2, 1], "must not have duplicates: the items at index 0 and 2 are equal"],
  [{ prefixItems: [true], items: false }, [1, 2], "is not allowed: the array takes no item at index 1"],
  [{ contains: { const: "x" } }, [], 'must contain at least 1 item that is "x"'],
  [{ contains: text, minContains: 2 }, [""], "must contain at least 2 items that are a string"],
  [
    { contains: { minimum: 1 }, maxContains: 1 },
    [1, 2],
    'must contain at most 1 item that is valid against {"minimum": 1}',
  ],
  [{ minProperties: 1 }, {}, "must have at least 1 property"],
  [{ maxProperties: 0 }, { a: 1 }, "must have at most 0 properties"],
  [{ required: ["a"] }, {}, 'is missing the required property "a"'],
  [{ dependentRequired: { a: ["b"] } }, { a: 1 }, 'is missing the property "b", which "a" requires'],
  [{ additionalProperties: false }, { a: 1 }, 'is not allowed: unexpected property "a"'],
  [{ unevaluatedProperties: false }, { a: 1 }, 'is not allowed: unexpected property "a"'],
  [{ propertyNames: { maxLength: 1 } }, { ab: 1 }, 'is not allowed: the name "ab" must be at most 1 character long'],
  [{ properties: { a: false } }, { a: 1 }, 'is not allowed: unexpected property "a"'],
  [false, 1, "is not allowed here"],
  [
    { if: tagged("x"), then: { properties: { a: false } } },
    { kind: "x", a: 1 },
    'is not allowed: unexpected property "a", given "kind" set to "x"',
  ],
  [
    { dependentSchemas: { a: { not: { properties: { b: { contains: { const: 1 } } } } } } },
    { a: 1, b: [1] },
    'must not have the property "b" containing 1, given "a"',
  ],
  [{ not: { enum: [1, 2] } }, 1, "must not be 1 or 2"],
  [{ not: { pattern: "^a" } }, "a", "must not match the pattern ^a"],
  [{ not: { required: ["a", "b"] } }, { a: 1, b: 1 }, 'must not have "a" and "b" together'],
  [{ not: { anyOf: [{ required: ["a"] }, { required: ["b"] }] } }, { b: 1 }, 'must not have the property "b"'],
  [{ not: tagged("x") }, { kind: "x" }, 'must not have the property "kind" set to "x"'],
  [{ not: { minimum: 1 } }, 1, 'must not match {"minimum": 1}'],
  [{ anyOf: [{ type: "array" }, text] }, 1, "must be a string or an array, not a number"],
  [{ anyOf: [{ required: ["b"] }, { required: ["a"] }] }, {}, 'must have the property "a" or "b"'],
  [{ oneOf: [tagged("a"), tagged("b")] }, { kind: "c" }, '"kind" must be one of "a", "b"'],
  [{ anyOf: [{ minimum: 2 }, { maximum: 0 }] }, 1, "must match one of 2 alternatives"],
  [
    { oneOf: [{ title: "A" }, false, {}] },
    1,
    'must match exactly one alternative, but matches alternatives 1 ("A") and 3',
  ],
];

describe("the built-in wording", () => {
  test.each(sentences)("%j on %j", (schema, data, sentence) => {
    expect(raw(schema, data)).toEqual([sentence]);
    for (const locale of [de, es, fr]) {
      const [translated] = raw(schema, data, { locale });
      expect(translated).not.toMatch(/must|allowed|missing|undefined|\[object/);
      expect(translated.match(/"[^"]*"|\d+/g)?.sort()).toEqual(sentence.match(/"[^"]*"|\d+/g)?.sort());
    }
  });

  test("says which names an object takes", () => {
    expect(told({ properties: { a: {}, b: {} }, additionalProperties: false }, { x: 1 })[0]).toMatch(
      /; expected "a" or "b"$/,
    );
    expect(told({ patternProperties: { "^x-": {} }, additionalProperties: false }, { y: 1 })[0]).toMatch(
      /matches \^x-$/,
    );
  });

  test("cuts long values and lists, and survives circular ones", () => {
    const circular: { self?: unknown } = {};
    circular.self = circular;
    for (const data of ["😀".repeat(1e5), `a${"😀".repeat(1e5)}`, Array(1e5).fill([1]), circular]) {
      const [message] = raw({ type: "null", errorMessage: "{value}" }, data);
      expect(message.length).toBeLessThan(120);
      expect(message).toContain("…");
      expect(message).not.toContain("\\ud83d");
    }
    expect(raw({ enum: Array.from({ length: 100 }, (_, index) => index) }, "")[0]).toMatch(/18, 19, … \(80 more\)$/);
  });

  test("escapes control characters from data and schema", () => {
    const evil = "a\u001b[2J\n\u009b\u202e";
    const schema = {
      properties: { p: { pattern: evil.replace("[", "") }, e: { enum: [evil] }, m: { ...text, errorMessage: evil } },
    };
    const output = formatIssues(
      errorsOf({ ...schema, additionalProperties: false }, { [evil]: evil, p: "", e: 1, m: 1 }),
    );
    expect(output.split("\n")).toHaveLength(4);
    expect(output.replaceAll("\n", "")).not.toMatch(/[\p{Cc}\u202e]/u);
  });

  test("is what thrown errors show", () => {
    const schema = { properties: { a: { anyOf: [{ ...text, minLength: 2 }, { type: "null" }] } } };
    expect(thrown(() => compile(schema).assert({ a: "" })).message).toContain("/a: must be at least 2 characters long");
    expect(thrown(() => compile({ type: "strnig" })).message).toMatch(/#\/type: must be .*did you mean "string"\?$/);
  });
});

describe("errorMessage", () => {
  test("is a template", () => {
    const schema = { properties: { age: { minimum: 18, errorMessage: "{path} is {value}, under {limit} {nothing}" } } };
    expect(raw(schema, { age: 3 })).toEqual(["/age is 3, under 18 {nothing}"]);
  });

  test("is said once about a value, and at each missing key of a form", () => {
    expect(told({ minLength: 8, pattern: "\\d", errorMessage: "too weak" }, "a")).toEqual(["too weak"]);
    const errors = errorsOf({ required: ["a", "b"], errorMessage: { required: "is needed" } }, {});
    expect(humanize(errors)).toEqual({ a: ["is needed"], b: ["is needed"] });
  });

  test("does not read data as a template", () => {
    expect(raw({ maxLength: 1, errorMessage: "{value} {limit}" }, "{limit}$&")).toEqual(['"{limit}$&" 1']);
  });

  test("is a map by keyword and by property", () => {
    const errorMessage = { required: { a: "need a" }, minProperties: "too few", _: "bad {property}" };
    expect(raw({ required: ["a", "toString"], minProperties: 1, errorMessage }, {})).toEqual([
      "need a",
      "bad toString",
      "too few",
    ]);
  });

  test("covers subschemas on the same value, but not children or branches", () => {
    const schema = { $defs: { text }, $ref: "#/$defs/text", properties: { a: text }, errorMessage: "outer" };
    expect(raw(schema, { a: 1 })).toEqual(["outer", "must be a string, not a number"]);
    expect(raw({ if: true, then: text, errorMessage: { then: "as it is on" } }, 1)).toEqual(["as it is on"]);
    const [union] = errorsOf({ anyOf: [text], errorMessage: "outer" }, 1);
    expect(union.branches[0][0].message).toBe("must be a string, not a number");
  });

  test("names languages and functions", () => {
    const schema = {
      ...text,
      errorMessage: { type: { $locales: { en: "text!", de: "Text!", fr: { $template: "loud" } } } },
    };
    const { validate } = validatorOf(schema, { templates: { loud: (issue) => `${issue.message}!` }, locales: [fr] });
    const inLocale = (locale) => validate(1, { locale }).errors[0].message;
    expect([undefined, de, "de-CH", es].map(inLocale)).toEqual(["text!", "Text!", "Text!", "text!"]);
    expect(inLocale("fr")).toBe("doit être une chaîne, et non un nombre!");
  });

  test.each([
    1,
    null,
    [[]],
    "",
    { type: 1 },
    { properties: { a: "x" } },
    { $locales: 1 },
    { $template: "constructor" },
  ])("of the shape %j is ignored", (errorMessage) => {
    expect(raw({ ...text, errorMessage }, 1)).toEqual(["must be a string, not a number"]);
    expect(raw({ ...text, errorMessage }, "")).toEqual([]);
  });

  test("gives way to a plugin's keyword of that name", () => {
    class Refuse {
      validate() {
        return false;
      }
    }
    const plugin = {
      name: "own",
      apply: ({ hooks }) => hooks.keywords.tap("own", (all) => all.add("errorMessage", Refuse)),
    };
    expect(
      createCompiler({ plugins: [plugin] })
        .compile({ errorMessage: 1 })
        .isValid(1),
    ).toBe(false);
  });
});

describe("a message on a union", () => {
  const box = { type: "object", properties: { width: { type: "number" } }, required: ["width"] };
  const union = { anyOf: [{ ...text, minLength: 3 }, box], errorMessage: "{value} is no size" };

  test("replaces the issues at the union's own value", () => {
    expect(told(union, "a")).toEqual(['"a" is no size']);
    expect(told(union, 1)).toEqual(["1 is no size"]);
    expect(told(union, {})).toEqual(["{} is no size"]);
  });

  test("gives way to a deeper issue of the meant branch", () => {
    expect(told(union, { width: "" })).toEqual(["/width must be a number, not a string"]);
  });

  test("is given at an unknown tag", () => {
    const kinds = { oneOf: [tagged("a"), tagged("b")] };
    expect(told({ ...kinds, errorMessage: "no kind {value}" }, { kind: "c" })).toEqual(['/kind no kind "c"']);
    expect(told({ anyOf: [kinds, text], errorMessage: "no kind {value}" }, { kind: "c" })).toEqual([
      '/kind no kind "c"',
    ]);
  });

  test("holds through $ref and by location", () => {
    const plain = { anyOf: union.anyOf };
    expect(told({ $defs: { union }, $ref: "#/$defs/union" }, "a")).toEqual(['"a" is no size']);
    expect(told({ $defs: { plain }, $ref: "#/$defs/plain", errorMessage: "no" }, "a")).toEqual(["no"]);
    expect(told(plain, "a", { templates: { "#/anyOf": "no" } })).toEqual(["no"]);
    expect(told(plain, "a", { templates: { anyOf: "no" } })).toEqual(["must be at least 3 characters long"]);
  });

  test("is that of the nearest union that encloses the issues", () => {
    const outer = { anyOf: [union, { type: "null" }], errorMessage: "outer" };
    expect(told(outer, "a")).toEqual(['"a" is no size']);
    expect(told(outer, 1)).toEqual(["outer"]);
    expect(told({ ...outer, anyOf: [{ anyOf: union.anyOf }, { type: "null" }] }, "a")).toEqual(["outer"]);
  });
});

describe("options", () => {
  class Even {
    validate(instance, scope) {
      return instance % 2 === 0 || scope.fail({ step: 2, actual: instance }, "must step by {step}, unlike {actual}");
    }
  }
  const keywords = { even: Even };

  test("the order of precedence", () => {
    const schema = { $id: "https://example.com/a", even: true, errorMessage: "in schema" };
    const say = (schema, templates?) => raw(schema, 1, { locale: de, templates }, { keywords })[0];
    expect(say(schema, { even: "by keyword", "https://example.com/a#/even": "by place" })).toBe("by place");
    expect(say(schema, { "#": "by place" })).toBe("by place");
    expect(say(schema, { even: "by keyword" })).toBe("in schema");
    expect(say({ even: true }, { even: "by keyword" })).toBe("by keyword");
    expect(say({ even: true })).toBe("must step by 2, unlike 1");
    expect(raw(text, 1, { locale: { tag: "xx", phrases: {} } })).toEqual(["must be a string, not a number"]);
  });

  test("a keyword without any wording is named", () => {
    class Never {
      validate() {
        return false;
      }
    }
    expect(raw({ never: 3 }, 1, {}, { keywords: { never: Never } })).toEqual(['must satisfy the rule "never": 3']);
    expect(raw({ minimum: 3 }, 1, {}, { keywords: { minimum: Never } })).toEqual([
      'must satisfy the rule "minimum": 3',
    ]);
  });

  test("the locale is chosen per call", () => {
    const { validate } = validatorOf({ anyOf: [{ minimum: 5 }, { multipleOf: 2 }] }, { locale: fr, locales: [es] });
    const [german, standard] = [validate(1, { locale: de }), validate(1)];
    expect(explain(german.errors)[0].message).toBe("muss mindestens 5 sein, oder muss ein Vielfaches von 2 sein");
    expect(explain(standard.errors)[0].message).toMatch(/^doit valoir/);
    expect(explain(standard.errors, { locale: "es-MX" })[0].message).toMatch(/^debe ser/);
    expect(explain(standard.errors, { locale: "ja" })[0].message).toMatch(/^doit/);
    expect(formatIssues(explain(german.errors), { locale: en })).toBe(
      "(root): must be at least 5, or must be a multiple of 2 (found 1)",
    );
  });

  test("mask keeps values out of all text", () => {
    const schema = {
      properties: {
        a: { maxLength: 1, errorMessage: "{value} is long" },
        b: { enum: ["one", "two"] },
        c: { type: "null" },
        d: { anyOf: [{ maxLength: 1, errorMessage: "{value}" }, { pattern: "^x" }] },
        e: { even: true },
      },
    };
    const options = { mask: "[REDACTED]", templates: { type: (issue) => `got ${JSON.stringify(issue.instance)}` } };
    const validator = validatorOf(schema, options, { keywords });
    const data = { a: "s3cret", b: "s3cret", c: { key: "s3cret" }, d: "s3cret", e: "s3cret" };
    const { errors } = validator.validate(data);
    const shown = [errors, explain(errors), humanize(errors), formatIssues(errors), validator.evaluate(data).basic()];
    const error = thrown(() => validator.assert(data));
    expect(JSON.stringify(shown) + inspect(error, { depth: 9 })).not.toContain("s3cret");
    expect(errors[0].message).toBe("[REDACTED] is long");
  });

  test("bad options are refused", () => {
    expect(() => messages({ mask: true })).toThrow(/"mask" must be the text/);
    expect(() => messages({ templates: { type: 1 } })).toThrow(/template "type" must be/);
    expect(() => messages({ locale: {} })).toThrow(/A locale must be/);
    expect(() => explain({ valid: false })).toThrow(/`errors` of a result/);
  });

  test("explain works without the plugin", () => {
    const { errors } = createBare({ plugins: [draft2020()] })
      .compile({ anyOf: [{ ...text, minLength: 2 }, { type: "null" }] })
      .validate("");
    expect(explain(errors).map(({ keyword }) => keyword)).toEqual(["minLength"]);
  });
});

describe("shapes", () => {
  const schema = { properties: { tags: { items: text, minItems: 3 }, user: { required: ["name"] } } };
  const wrongType = "must be a string, not a number";

  test("formatIssues gives the path and the value", () => {
    expect(formatIssues(errorsOf(schema, { tags: ["", "", 7], user: {} }))).toBe(
      `/tags/2: ${wrongType} (found 7)\n/user: is missing the required property "name" (found {})`,
    );
  });

  test("errorTree is looked up by key and index", () => {
    const tree = errorTree(errorsOf(schema, { tags: ["", 1], user: {} }));
    expect([tree.total, tree.errors.length, [...tree.children.keys()]]).toEqual([3, 0, ["tags", "user"]]);
    expect(tree.get("tags").errors.map(({ keyword }) => keyword)).toEqual(["minItems"]);
    expect([tree.get("tags", 1).total, tree.get("tags").get("1").total, tree.get("__proto__", 0).total]).toEqual([
      1, 1, 0,
    ]);
  });

  test("humanize has the shape of the data", () => {
    expect(humanize(errorsOf(schema, { tags: ["", "", 1], user: {} }))).toEqual({
      tags: [undefined, undefined, [wrongType]],
      user: { name: ['is missing the required property "name"'] },
    });
    expect(humanize(errorsOf(schema, { tags: [1] }))).toEqual({
      tags: { _errors: ["must have at least 3 items"], 0: [wrongType] },
    });
    expect(humanize(errorsOf(text, 1))).toEqual([wrongType]);
    expect(humanize([])).toBeUndefined();
  });

  test("humanize takes any key", () => {
    const data = JSON.parse('{"__proto__": {"polluted": 1}, "_errors": {"a": 1}}');
    const shaped = humanize(errorsOf({ maxProperties: 1, additionalProperties: { additionalProperties: text } }, data));
    expect(Object.keys(shaped).sort()).toEqual(["__errors", "__proto__", "_errors"]);
    expect(Object.getPrototypeOf(shaped)).toBe(Object.prototype);
    expect({}.polluted).toBeUndefined();
  });
});
