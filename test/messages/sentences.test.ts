import { compile, formatIssues } from "keywright";
import { describe, expect, test } from "vitest";
import { dialects } from "../../fixtures/groups.js";
import { loadLocale } from "../../packages/keywright/src/cli/options/locales.js";
import { LOCALE_NAMES } from "../../packages/keywright/src/tables/locales.js";
import { errorsOf, raw, tagged, text, thrownBy, told } from "./support.js";

const translations = await Promise.all(LOCALE_NAMES.filter((name) => name !== "en").map(loadLocale));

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
  [{ $schema: dialects.draft4, minimum: 0, exclusiveMinimum: true }, 0, "must be greater than 0"],
  [{ multipleOf: 0.01 }, 0.001, "must be a multiple of 0.01"],
  [{ minLength: 1 }, "", "must be at least 1 character long"],
  [{ maxLength: 2 }, "abc", "must be at most 2 characters long"],
  [{ pattern: "^\\d+$" }, "a", "must contain only the characters 0-9"],
  [{ pattern: "^\\d+px|0$" }, "a", "must match the pattern ^\\d+px|0$"],
  [{ format: "date" }, "a", 'must be in the "date" format, such as "2030-01-31"'],
  [{ $schema: dialects.draft7, contentEncoding: "base64" }, "%", "must be encoded as base64"],
  [{ $schema: dialects.draft7, contentMediaType: "application/json" }, "{", "must hold valid application/json"],
  [{ minItems: 1 }, [], "must have at least 1 item"],
  [{ maxItems: 0 }, [1], "must have at most 0 items"],
  [{ uniqueItems: true }, [1, 2, 1], "must not have duplicates: the items at index 0 and 2 are equal"],
  [{ prefixItems: [true], items: false }, [1, 2], "is not allowed: the array takes no item at index 1"],
  [{ contains: { const: "x" } }, [], 'must contain at least 1 item that is "x"'],
  [{ contains: text, minContains: 2 }, [""], "must contain at least 2 items that are each a string"],
  [
    { contains: { ...tagged("x"), required: ["kind"] } },
    [{}],
    'must contain at least 1 item that is an object with "kind" set to "x"',
  ],
  [
    { contains: { $ref: "#/$defs/name" }, $defs: { name: text } },
    [],
    'must contain at least 1 item that is valid against "name"',
  ],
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
  [
    { oneOf: [{ type: "number" }, { type: "integer" }] },
    1,
    "must match exactly one alternative, but matches alternatives 1 (a number) and 2 (an integer)",
  ],
  [{ properties: { a: false } }, { a: 1 }, 'is not allowed: unexpected property "a"'],
  [false, 1, "is not allowed here"],
  [
    { if: tagged("x"), then: { properties: { a: false } } },
    { kind: "x", a: 1 },
    'is not allowed: unexpected property "a", because "kind" is "x"',
  ],
  [
    { dependentSchemas: { a: { not: { properties: { b: { contains: { const: 1 } } } } } } },
    { a: 1, b: [1] },
    'must not have the property "b" containing 1, because "a" is set',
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
    for (const locale of translations) {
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
      /must start with "x-"$/,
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
    expect(thrownBy(() => compile(schema).assert({ a: "" })).message).toContain(
      "/a: must be at least 2 characters long",
    );
    expect(thrownBy(() => compile({ type: "strnig" })).message).toMatch(/#\/type: must be .*did you mean "string"\?$/);
  });
});
