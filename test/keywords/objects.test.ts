import { describe } from "vitest";
import { dialects } from "../../fixtures/groups.js";
import { inEveryMethod } from "../support/every-method.js";
import { drafts, rule } from "../support/rule.js";

const notObjects = ["abc", 5, null, [], [null, null, null]];
const string = { type: "string" };
const number = { type: "number" };

describe("size", () => {
  rule("minProperties and maxProperties", drafts("draft4"), {
    schema: { minProperties: 1, maxProperties: 2 },
    valid: [{ a: null }, { a: 1, b: 2 }, ...notObjects],
    invalid: [
      [{}, "minProperties"],
      [{ a: 1, b: 2, c: 3 }, "maxProperties"],
    ],
  });
});

describe("required", () => {
  rule("reports each missing key at the object", drafts("draft4"), {
    schema: { required: ["a", "length"] },
    valid: [{ a: null, length: false }, ...notObjects],
    invalid: [
      [{ a: 0 }, "required"],
      [{ b: 1, c: 2 }, "required", "required"],
    ],
  });
  rule("may name keys that properties does not", drafts("draft4"), {
    schema: { properties: { a: number, b: number, c: number, d: number, e: number }, required: ["a", "z"] },
    valid: [{ a: 1, z: "" }],
    invalid: [
      [{ a: 1, b: 2 }, "required"],
      [{ a: "", z: 1 }, "type /a"],
    ],
  });
  rule("does not declare a key", drafts("draft4"), {
    schema: { required: ["z"], additionalProperties: false },
    invalid: [
      [{ z: 1 }, "additionalProperties /z"],
      [{}, "required"],
    ],
  });
  rule("counts a key once when two schemas require it", drafts("draft4"), {
    schema: { allOf: [{ required: ["a"] }, { required: ["a", "b"] }] },
    valid: [{ a: 1, b: 1 }],
    invalid: [[{ a: 1 }, "required"]],
  });
});

describe("properties", () => {
  rule("apply to the keys that are present", drafts("draft3"), {
    schema: { properties: { name: string, length: string, 0: string, box: { properties: { width: number } } } },
    valid: [{}, { name: "a", other: 1 }, { box: 1 }, ...notObjects],
    invalid: [[{ name: null, 0: 1, box: { width: "1" } }, "type /name", "type /0", "type /box/width"]],
  });
  rule("escape a key in its location", drafts("draft3"), {
    schema: { properties: { "a/b": string, "~1": string, "": string, "%20 ": string } },
    invalid: [[{ "a/b": 1, "~1": 1, "": 1, "%20 ": 1 }, "type /a~1b", "type /~01", "type /", "type /%20 "]],
  });
  rule("may forbid a key", drafts("draft6"), {
    schema: { properties: { a: false, b: true } },
    valid: [{ b: 1 }],
    invalid: [[{ a: null }, "false /a"]],
  });
  rule("may be named like keywords", drafts("draft4"), {
    schema: { properties: { $ref: string, $id: string, id: string, type: number } },
    valid: [{ $ref: "", $id: "", id: "", type: 1 }],
    invalid: [[{ $ref: 1 }, "type /$ref"]],
  });
});

describe("patternProperties", () => {
  rule("every matching pattern applies, beside properties", drafts("draft3"), {
    schema: {
      properties: { ab: { type: "integer" } },
      patternProperties: { "^a": { minimum: 1 }, b$: { maximum: 0 }, "^0": string },
    },
    valid: [{ ax: 1, xb: 0, x: 9 }, ...notObjects],
    invalid: [
      [{ ab: 0.5 }, "type /ab", "minimum /ab", "maximum /ab"],
      [{ axb: 1 }, "maximum /axb"],
    ],
  });
  rule("a dot does not match a line break", drafts("draft3"), {
    schema: { patternProperties: { "^.+$": number }, additionalProperties: string },
    valid: [{ a: 1, "": "s", "a\nb": "s" }],
    invalid: [
      [{ "a\n": 1 }, "type /a\n"],
      [{ a: "s" }, "type /a"],
    ],
  });
});

describe("additionalProperties", () => {
  rule("false reports each extra key at its own place", drafts("draft3"), {
    schema: { properties: { a: {} }, patternProperties: { "^x-": {} }, additionalProperties: false },
    valid: [{}, { a: 1, "x-b": 2 }, ...notObjects],
    invalid: [[{ a: 1, b: 2, ax: 3 }, "additionalProperties /b", "additionalProperties /ax"]],
  });
  rule("a schema applies to the rest", drafts("draft3"), {
    schema: { properties: { a: string }, additionalProperties: number },
    valid: [{ a: "", b: 1 }],
    invalid: [[{ a: 1, b: "" }, "type /a", "type /b"]],
  });
  rule("does not see into allOf", drafts("draft4"), {
    schema: { allOf: [{ properties: { a: number } }], properties: { b: number }, additionalProperties: false },
    valid: [{ b: 1 }],
    invalid: [[{ a: 1, b: 1 }, "additionalProperties /a"]],
  });
  rule("does not see out of allOf", drafts("draft4"), {
    schema: { properties: { a: number }, allOf: [{ properties: { b: number }, additionalProperties: false }] },
    valid: [{ b: 1 }],
    invalid: [[{ a: 1, b: 1 }, "additionalProperties /a"]],
  });
});

describe("propertyNames", () => {
  rule("checks each key as a string", drafts("draft6"), {
    schema: { properties: { declared: true }, propertyNames: { type: "string", maxLength: 2 } },
    valid: [{}, { 10: "long value" }, ...notObjects],
    invalid: [[{ ab: 1, abc: 1, declared: 1 }, "propertyNames /abc", "propertyNames /declared"]],
  });
  rule("false admits only the empty object", drafts("draft6"), {
    schema: { propertyNames: false },
    valid: [{}],
    invalid: [[{ a: 1 }, "propertyNames /a"]],
  });
  rule("is unknown before draft 6", drafts("draft3", "draft4"), {
    schema: { propertyNames: { maxLength: 0 } },
    valid: [{ a: 1 }],
  });
  rule("one definition for keys and values", drafts("draft6"), {
    schema: {
      propertyNames: { $ref: "#/definitions/code" },
      additionalProperties: { $ref: "#/definitions/code" },
      definitions: { code: { type: "string", maxLength: 2 } },
    },
    valid: [{ de: "fr" }],
    invalid: [
      [{ deu: "fr" }, "propertyNames /deu"],
      [{ de: 1 }, "type /de"],
    ],
  });
});

describe("dependencies", () => {
  for (const [keyword, first] of [
    ["dependencies", "draft3"],
    ["dependentRequired", "draft2019-09"],
  ]) {
    rule(`${keyword} with names`, drafts(first), {
      schema: { [keyword]: { card: ["expiry", "holder"], length: ["unit"] } },
      valid: [{}, { expiry: 1 }, { card: null, expiry: null, holder: null }, ...notObjects],
      invalid: [
        [{ card: 1, expiry: 1 }, keyword],
        [{ card: false }, keyword, keyword],
      ],
    });
  }
  for (const [keyword, first] of [
    ["dependencies", "draft3"],
    ["dependentSchemas", "draft2019-09"],
  ]) {
    rule(`${keyword} with a schema`, drafts(first), {
      schema: { [keyword]: { card: { type: "object", properties: { expiry: string } }, length: { type: "null" } } },
      valid: [{ expiry: 1 }, { card: 1 }, { card: 1, expiry: "" }, ...notObjects],
      invalid: [[{ card: null, expiry: 1 }, "type /expiry"]],
    });
  }
  rule("the two newer keywords are unknown before 2019-09", drafts("draft3", "draft7"), {
    schema: { dependentRequired: { a: ["b"] }, dependentSchemas: { a: string } },
    valid: [{ a: 1 }],
  });
  rule("the empty name", drafts("draft4"), {
    schema: { dependencies: { "": ["a"], b: [""] } },
    valid: [{ "": 0, a: 0, b: 0 }],
    invalid: [
      [{ "": 0 }, "dependencies"],
      [{ b: 0 }, "dependencies"],
    ],
  });
});

// Draft 7 Validation 4.3 and 6.5.6: patterns are not anchored, and a name that matches one is not additional.
inEveryMethod("the empty pattern matches every name, so none is additional", {
  documents: { r0: { $schema: dialects.draft7, additionalProperties: false, patternProperties: { "": {} } } },
  value: { c: 10 },
  valid: true,
});
