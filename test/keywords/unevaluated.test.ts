import { describe } from "vitest";
import { dialects } from "../../fixtures/groups.js";
import { inEveryMethod } from "../support/every-method.js";
import { drafts, rule } from "../support/rule.js";

const modern = drafts("draft2019-09");
const string = { type: "string" };
const has = (key, schema = true) => ({ properties: { [key]: schema }, required: [key] });

describe("unevaluatedProperties", () => {
  const closed = (schema) => ({ unevaluatedProperties: false, ...schema });
  const extra = (data, ...keys) => [data, ...keys.map((key) => `unevaluatedProperties /${key}`)];

  rule("reports each key that no sibling evaluated", modern, {
    schema: closed({ properties: { a: true }, patternProperties: { "^x": true }, propertyNames: true }),
    valid: [{}, { a: 1, x1: 1 }, [1], "ab"],
    invalid: [extra({ a: 1, b: 1, c: 1 }, "b", "c")],
  });
  rule("applies a schema to the rest", modern, {
    schema: { properties: { a: true }, unevaluatedProperties: string },
    valid: [{ a: 1, b: "" }],
    invalid: [[{ a: 1, b: 1 }, "type /b"]],
  });
  rule("does not report a declared key again when it fails", modern, {
    schema: closed({ properties: { a: string } }),
    invalid: [[{ a: 1 }, "type /a"]],
  });
  rule("sees into allOf and $ref", modern, {
    schema: closed({
      allOf: [{ properties: { a: true } }],
      $ref: "#/$defs/b",
      $defs: { b: { properties: { b: true } } },
    }),
    valid: [{ a: 1, b: 1 }],
    invalid: [extra({ c: 1 }, "c")],
  });
  for (const keyword of ["additionalProperties", "unevaluatedProperties"]) {
    rule(`has nothing left after an inner ${keyword}`, modern, {
      schema: closed({ allOf: [{ [keyword]: true }] }),
      valid: [{ a: 1 }],
    });
  }
  rule("takes every anyOf branch that passes, and no other", modern, {
    schema: closed({ anyOf: [has("a"), has("b", string), has("c")] }),
    valid: [{ a: 1, b: "", c: 1 }, { c: 1 }],
    invalid: [extra({ a: 1, b: 1 }, "b")],
  });
  rule("takes the oneOf branch that passes", modern, {
    schema: closed({ oneOf: [has("a", string), has("b")] }),
    valid: [{ a: "" }, { b: 1 }],
    invalid: [extra({ a: 1, b: 1 }, "a")],
  });
  rule("takes if only when it passes", modern, {
    schema: closed({ if: has("a", string), then: { properties: { b: true } }, else: { properties: { c: true } } }),
    valid: [{ a: "", b: 1 }, { c: 1 }],
    invalid: [extra({ a: "", c: 1 }, "c"), extra({ a: 1, b: 1 }, "a", "b")],
  });
  rule("takes a lone if", modern, {
    schema: closed({ if: has("a", string) }),
    valid: [{ a: "" }],
    invalid: [extra({ a: 1 }, "a")],
  });
  rule("takes a dependent schema only with its key", modern, {
    schema: closed({ properties: { a: true }, dependentSchemas: { a: { properties: { b: true } } } }),
    valid: [{ a: 1, b: 1 }],
    invalid: [extra({ b: 1 }, "b")],
  });
  rule("takes nothing from not", modern, {
    schema: closed({ not: { not: has("a") } }),
    invalid: [extra({ a: 1 }, "a")],
  });
  rule("takes nothing from a parent or a cousin", modern, {
    schema: { properties: { a: true }, allOf: [{ properties: { b: true } }, closed({})] },
    valid: [{}],
    invalid: [extra({ a: 1, b: 1 }, "a", "b")],
  });
  rule("takes nothing from a child", modern, {
    schema: closed({ properties: { child: { anyOf: [has("a")], unevaluatedProperties: false } } }),
    valid: [{ child: { a: 1 } }],
    invalid: [extra({ child: { a: 1 }, a: 1 }, "a")],
  });
  rule("starts afresh for each item", modern, {
    schema: { items: closed({ anyOf: [has("a", string), true] }) },
    invalid: [extra([{ a: "" }, { a: 1 }], "1/a")],
  });
  rule("the empty pattern evaluates every key", drafts("draft2019-09"), {
    schema: { patternProperties: { "": string }, unevaluatedProperties: false },
    valid: [{ "": "", "\n": "" }],
    invalid: [[{ a: 1 }, "type /a"]],
  });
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

describe("unevaluatedItems", () => {
  for (const [draft, tuple, rest] of [
    ["draft2019-09", "items", "additionalItems"],
    ["draft2020-12", "prefixItems", "items"],
  ]) {
    rule("follows the longest tuple that passed", [draft], {
      schema: {
        [tuple]: [true],
        anyOf: [{ [tuple]: [true, string] }, { [tuple]: [string, true, true] }, true],
        unevaluatedItems: false,
      },
      valid: [[], [1], [1, ""], ["", 1, 1], { 5: 1 }],
      invalid: [
        [[1, 1], "unevaluatedItems /1"],
        [[1, "", 1], "unevaluatedItems /2"],
      ],
    });
    rule("applies a schema to the rest", [draft], {
      schema: { $ref: "#/$defs/pair", unevaluatedItems: string, $defs: { pair: { [tuple]: [true, true] } } },
      valid: [[1, 2, ""]],
      invalid: [[[1, 2, 3, "", 5], "type /2", "type /4"]],
    });
    rule(`has nothing left after ${rest}`, [draft], {
      schema: { allOf: [{ [tuple]: [true], [rest]: true }], unevaluatedItems: false },
      valid: [[1, 2, 3]],
    });
    rule("takes nothing from a nested array", [draft], {
      schema: { [tuple]: [{ [tuple]: [true, true] }], unevaluatedItems: false },
      invalid: [[[[1, 2], 3], "unevaluatedItems /1"]],
    });
  }
  rule("takes items only from a branch that passes", modern, {
    schema: { if: { items: string }, unevaluatedItems: { type: "number" } },
    valid: [
      ["a", "b"],
      [1, 2],
    ],
    invalid: [[["a", 2], "type /0"]],
  });
  rule("takes every item that contains matched", ["draft2020-12"], {
    schema: { contains: string, allOf: [{ contains: { const: null }, minContains: 0 }], unevaluatedItems: false },
    valid: [
      ["a", "b"],
      [null, "a", null],
    ],
    invalid: [[["a", 1, "b"], "unevaluatedItems /1"]],
  });
  rule("takes nothing from contains", ["draft2019-09"], {
    schema: { contains: string, unevaluatedItems: false },
    invalid: [[["a"], "unevaluatedItems /0"]],
  });
});

rule("both are unknown before 2019-09", drafts("draft3", "draft7"), {
  schema: { unevaluatedItems: false, unevaluatedProperties: false },
  valid: [[1], { a: 1 }],
});

// 2019-09 Core 9.3.1.3: it depends on the annotations of items, additionalItems and unevaluatedItems alone.
inEveryMethod("in 2019-09, contains evaluates no item for unevaluatedItems", {
  documents: { r0: { $schema: dialects["draft2019-09"], unevaluatedItems: false, contains: true } },
  value: [[]],
  valid: false,
});
