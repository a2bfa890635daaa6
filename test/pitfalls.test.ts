// The kinds of input that validators are known to get wrong, each with schemas and values of our own.
import { compile } from "keywright";
import { describe, expect, it } from "vitest";
import { dialects } from "../fixtures/groups.js";
import { engines } from "./support/conformance.js";
import { drafts, onlyStrings, rule } from "./support/rule.js";

const string = { type: "string" };

describe("multipleOf", () => {
  rule("grams in kilograms, small and large", drafts("draft4"), {
    schema: { multipleOf: 0.001 },
    valid: [1.005, 0.057, -4.015, 8_100_200.301, 70_000_000_000.009],
    invalid: [
      [1.0055, "multipleOf"],
      [8_100_200.3015, "multipleOf"],
    ],
  });
});

describe("equality", () => {
  rule("members named like Object.prototype's are data", drafts("draft6"), {
    schema: { uniqueItems: true, items: { not: { const: { constructor: { id: 0 } } } } },
    valid: [[{ toString: "a" }, { toString: "b" }, { toJSON: 1 }, { toJSON: 2 }, {}, JSON.parse('{"__proto__":{}}')]],
    invalid: [
      [[{ valueOf: [] }, { valueOf: [] }], "uniqueItems"],
      [[{ constructor: { id: 0 } }], "not /0"],
    ],
  });
  rule("strings named like Object.prototype's members are data", drafts("draft4"), {
    schema: { items: string, uniqueItems: true },
    valid: [["valueOf", "__proto__", "isPrototypeOf"]],
    invalid: [[["__proto__", "x", "__proto__"], "uniqueItems"]],
  });
  rule("a repeated enum value is one match", drafts("draft6"), {
    schema: { oneOf: [{ enum: [7, 8, 7] }, { const: 9 }] },
    valid: [7, 9],
    invalid: [[6, "oneOf"]],
  });
});

describe("property-name", () => {
  rule("the empty name", drafts("draft4"), {
    schema: { dependencies: { "": ["a"], b: [""] } },
    valid: [{ "": 0, a: 0, b: 0 }],
    invalid: [
      [{ "": 0 }, "dependencies"],
      [{ b: 0 }, "dependencies"],
    ],
  });
  rule("inherited names are neither present nor evaluated", drafts("draft2019-09"), {
    schema: {
      dependentRequired: { toString: ["id"], id: ["constructor"] },
      anyOf: [{ properties: { id: true } }, true],
      unevaluatedProperties: string,
    },
    valid: [{}, { id: 1, constructor: "" }],
    invalid: [
      [{ id: 1 }, "dependentRequired"],
      [{ hasOwnProperty: 1 }, "type /hasOwnProperty"],
    ],
  });
  for (const name of ["0", "length", "caller"]) {
    rule(`only an object has the property "${name}"`, ["draft2020-12"], {
      schema: { type: "object", required: [name], properties: { [name]: { not: { type: "null" } } } },
      valid: [{ [name]: 1 }, Object.assign(Object.create(null), { [name]: 1 })],
      invalid: [
        [["a"], "type"],
        ["a", "type"],
        [null, "type"],
        [undefined, "type"],
        [() => 0, "type"],
        [Object.create({ [name]: 1 }), "required"],
      ],
    });
  }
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

describe("pattern", () => {
  rule("the empty pattern evaluates every key", drafts("draft2019-09"), {
    schema: { patternProperties: { "": string }, unevaluatedProperties: false },
    valid: [{ "": "", "\n": "" }],
    invalid: [[{ a: 1 }, "type /a"]],
  });
  rule("anchors hold for the whole string", drafts("draft4"), {
    schema: { pattern: "^v\\d+$" },
    valid: ["v12"],
    invalid: [
      ["v1\n", "pattern"],
      ["x\r\nv1", "pattern"],
    ],
  });
  rule("needless escapes and bare braces", drafts("draft4"), {
    schema: { pattern: "^\\@[\\w-.]+\\={\\d}$" },
    valid: ["@a-b.c={1}"],
    invalid: [["@a=1", "pattern"]],
  });
});

describe("ref", () => {
  for (const [name, written] of [
    ["Page<User>", "Page%3cUser%3E"],
    ["a|{b}", "a%7C%7Bb%7D"],
    ["año🍋", "a%C3%B1o%F0%9F%8D%8B"],
    ["año", "año"],
    ["a+b", "a+b"],
  ]) {
    rule(`a definition named ${name}, written ${written}`, drafts("draft4"), {
      schema: { items: { $ref: `#/definitions/${written}` }, definitions: { [name]: string } },
      ...onlyStrings,
    });
  }
  rule("a base URI without a hierarchy", drafts("draft6"), {
    schema: { $id: "tag:example.com,2030:names", items: { $ref: "#/definitions/s" }, definitions: { s: string } },
    ...onlyStrings,
  });
  rule("# is the nearest resource", drafts("draft6"), {
    schema: {
      type: "object",
      properties: { nest: { $id: "https://example.com/nest", type: "array", items: { $ref: "#" } } },
    },
    valid: [{ nest: [[[]]] }],
    invalid: [[{ nest: [{}] }, "type /nest/0"]],
  });
  rule("relative identifiers without an absolute base", drafts("draft6"), {
    schema: { $id: "book", items: { $id: "chapter", type: "array", items: { $ref: "chapter" } } },
    valid: [[[[[]]]]],
    invalid: [[[[1]], "type /0/0"]],
  });
  rule("documents that refer to each other, at equal pointers", drafts("draft4"), {
    schema: { items: { $ref: "https://example.com/odd#/items" } },
    options: {
      schemas: {
        "https://example.com/odd": { items: { type: "array", items: { $ref: "even#/items" } } },
        "https://example.com/even": { items: { type: "object", additionalProperties: { $ref: "odd#/items" } } },
      },
    },
    valid: [[[{ a: [{}] }]]],
    invalid: [[[[{ a: {} }]], "type /0/0/a"]],
  });
  rule("a root identifier with a path and a fragment", drafts("draft6", "draft7"), {
    schema: { $id: "https://example.com/v2/list#top", items: { $ref: "name" } },
    options: { schemas: { "https://example.com/v2/name": string } },
    ...onlyStrings,
  });
});

describe("dialect", () => {
  rule("id identifies nothing after draft 4", drafts("draft6"), {
    schema: {
      items: { id: "https://example.com/elsewhere", allOf: [{ $ref: "#/definitions/s" }] },
      definitions: { s: string },
    },
    valid: [["a"]],
    invalid: [[[1], "type /0"]],
  });
  rule("$schema outweighs the default dialect", drafts("draft4"), {
    schema: { $schema: dialects["draft2019-09"], prefixItems: [true], unevaluatedItems: string },
    valid: [["a"]],
    invalid: [[[1], "type /0"]],
  });
});

describe("unevaluated", () => {
  const has = (key) => ({ properties: { [key]: true }, required: [key] });
  rule("keys from a reference, an empty allOf and nested unions add up", drafts("draft2019-09"), {
    schema: {
      $ref: "#/$defs/base",
      allOf: [{}],
      oneOf: [has("url"), { ...has("host"), anyOf: [has("port"), { anyOf: [has("socket")] }] }],
      unevaluatedProperties: false,
      $defs: { base: { type: ["object", "boolean"], patternProperties: { "^x-": { type: ["string", "null"] } } } },
    },
    valid: [
      { url: 1, "x-a": null },
      { host: 1, port: 1, socket: 1, "x-b": "" },
    ],
    invalid: [[{ url: 1, port: 1 }, "unevaluatedProperties /port"]],
  });
  rule("closed objects that refer to each other", drafts("draft2019-09"), {
    schema: {
      $ref: "#/$defs/question",
      $defs: {
        question: { properties: { answer: { $ref: "#/$defs/answer", unevaluatedProperties: false } } },
        answer: { properties: { question: { $ref: "#/$defs/question", unevaluatedProperties: string } } },
      },
    },
    valid: [{ answer: { question: { answer: {}, note: "" } } }],
    invalid: [[{ answer: { answer: {} } }, "unevaluatedProperties /answer/answer"]],
  });
});

describe("dynamicRef", () => {
  rule("the anchor's schema is the target, not its resource", ["draft2020-12"], {
    schema: {
      type: "array",
      items: { $dynamicRef: "#cell" },
      $defs: { cell: { $dynamicAnchor: "cell", type: "string" } },
    },
    valid: [["a"]],
    invalid: [[[[]], "type /0"]],
  });
  rule("an extended meta-schema applies at every depth", ["draft2020-12"], {
    schema: {
      $id: "https://example.com/titled",
      $dynamicAnchor: "meta",
      $ref: dialects["draft2020-12"],
      required: ["title"],
    },
    valid: [{ title: "", not: { title: "", items: true } }],
    invalid: [[{ title: "", $defs: { a: { title: "", not: {} } } }, "required /$defs/a/not"]],
  });
});

describe("interplay", () => {
  rule("not, anyOf and oneOf each have their say", drafts("draft4"), {
    schema: {
      oneOf: [{ multipleOf: 2 }, { multipleOf: 3 }],
      not: { enum: [4] },
      anyOf: [{ maximum: 9 }, { minimum: 20 }],
    },
    valid: [2, 21],
    invalid: [
      [6, "oneOf"],
      [4, "not"],
      [10, "anyOf"],
      [13, "oneOf", "anyOf"],
    ],
  });
  rule("a recursive union inside a nullable one", drafts("draft4"), {
    schema: {
      oneOf: [{ type: "null" }, { $ref: "#/definitions/path" }],
      definitions: { path: { oneOf: [string, { type: "array", items: { $ref: "#/definitions/path" } }] } },
    },
    valid: [null, ["a", ["b"]]],
    invalid: [[["a", [null]], "oneOf"]],
  });
});

describe("format", () => {
  const label = "a".repeat(63);
  for (const [format, valid, invalid] of [
    [
      "date-time",
      ["1999-12-31T10:00:00-05:30", "0000-01-01t00:00:00z"],
      ["1999-12-31T10:00:00-0530", "1999-12-31 10:00:00Z", "1999-12-31T00:60:00+01:01"],
    ],
    ["date", ["0000-02-29", "2400-02-29"], ["2100-02-29", "2020-01-01\n"]],
    ["uri", ["about:", "x:?q", "x:#f"], ["://host", "/path"]],
    [
      "uuid",
      ["0f8e2a64-1b3c-4d5e-9f70-a1b2c3d4e5f6"],
      ["{0f8e2a64-1b3c-4d5e-9f70-a1b2c3d4e5f6}", "urn:uuid:0f8e2a64-1b3c-4d5e-9f70-a1b2c3d4e5f6"],
    ],
    ["hostname", [`${label}.${label}.${label}.example`], [`${label}a.example`, `${label}.${label}.${label}.${label}`]],
  ]) {
    rule(format, drafts("draft2019-09"), {
      schema: { format },
      options: { assertFormats: true },
      valid,
      invalid: invalid.map((text) => [text, "format"]),
    });
  }
});

it.each(engines)("a number is finite, however large, %s", (engine) => {
  const { isValid } = compile({ type: "number" }, { engine });
  const finite = [0, -0, -1, 0.5, Number.MAX_VALUE, -Number.MAX_VALUE, Number.MIN_VALUE];
  const others = [Number.NaN, Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY, "1", null, [1], 1n, Symbol()];
  expect([...finite, ...others].filter((value) => isValid(value))).toEqual(finite);
});
