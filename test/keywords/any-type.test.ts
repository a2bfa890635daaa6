import { describe } from "vitest";
import { drafts, rule } from "../support/rule.js";

describe("type", () => {
  const samples = {
    null: [null],
    boolean: [true, false],
    string: ["", "1"],
    array: [[], [1]],
    object: [{}, { length: 0 }],
  };
  const others = (name) =>
    Object.entries(samples).flatMap(([other, values]) =>
      other === name ? [] : values.map((value) => [value, "type"]),
    );

  for (const [name, values] of Object.entries(samples)) {
    rule(name, drafts("draft3"), { schema: { type: name }, valid: values, invalid: [...others(name), [0, "type"]] });
  }
  rule("number", drafts("draft3"), {
    schema: { type: "number" },
    valid: [0, -1, 2.5, 1e308],
    invalid: others("number"),
  });
  rule("integer", drafts("draft3"), {
    schema: { type: "integer" },
    valid: [0, -0, -7, 2 ** 31, 2 ** 53, 1e100],
    invalid: [...others("integer"), [0.5, "type"], [2 ** 32 + 0.5, "type"], [1e-300, "type"]],
  });
  rule("a list", drafts("draft3"), {
    schema: { type: ["integer", "null", "object"] },
    valid: [3, null, {}],
    invalid: [
      [3.5, "type"],
      [[], "type"],
      [false, "type"],
    ],
  });
  rule("a list with both kinds of number", drafts("draft3"), {
    schema: { type: ["integer", "number"] },
    valid: [3, 3.5],
    invalid: [["3", "type"]],
  });
});

describe("enum", () => {
  rule("tells types apart", drafts("draft3"), {
    schema: { enum: [0, "1", null, true] },
    valid: [0, -0, "1", null, true],
    invalid: [
      [false, "enum"],
      [1, "enum"],
      ["0", "enum"],
      ["", "enum"],
      ["null", "enum"],
      [[], "enum"],
    ],
  });
  rule("compares arrays in order and objects in any order", drafts("draft3"), {
    schema: { enum: [[1, 2], { a: 1, b: [null] }, "x"] },
    valid: [[1, 2], { b: [null], a: 1 }, "x"],
    invalid: [
      [[2, 1], "enum"],
      [[1, 2, 3], "enum"],
      [{ 0: 1, 1: 2 }, "enum"],
      [{ a: 1 }, "enum"],
      [{ a: 1, b: [null], c: 0 }, "enum"],
    ],
  });
  rule("admits nothing when empty", drafts("draft6"), {
    schema: { enum: [] },
    invalid: [
      [null, "enum"],
      [[], "enum"],
    ],
  });
  rule("does not excuse a value from its siblings", drafts("draft3"), {
    schema: { type: "string", enum: ["a", "long", 1], maxLength: 2 },
    valid: ["a"],
    invalid: [
      [1, "type"],
      ["long", "maxLength"],
    ],
  });
  rule("a repeated enum value is one match", drafts("draft6"), {
    schema: { oneOf: [{ enum: [7, 8, 7] }, { const: 9 }] },
    valid: [7, 9],
    invalid: [[6, "oneOf"]],
  });
});

describe("const", () => {
  rule("a scalar", drafts("draft6"), {
    schema: { const: 0 },
    valid: [0, -0],
    invalid: [
      [false, "const"],
      ["0", "const"],
      [null, "const"],
    ],
  });
  rule("null", drafts("draft6"), {
    schema: { const: null },
    valid: [null],
    invalid: [
      [0, "const"],
      [{}, "const"],
    ],
  });
  rule("an empty object", drafts("draft6"), {
    schema: { const: {} },
    valid: [{}],
    invalid: [
      [[], "const"],
      [null, "const"],
      [{ a: null }, "const"],
    ],
  });
  rule("a nested value", drafts("draft6"), {
    schema: { const: { a: [{ b: false }] } },
    valid: [{ a: [{ b: false }] }],
    invalid: [
      [{ a: [{ b: 0 }] }, "const"],
      [{ a: [] }, "const"],
    ],
  });
  rule("does not normalise text", drafts("draft6"), {
    schema: { const: "\u00e9" },
    valid: ["\u00e9"],
    invalid: [["e\u0301", "const"]],
  });
  rule("is unknown before draft 6", drafts("draft3", "draft4"), { schema: { const: 1 }, valid: [2] });
});

describe("boolean and empty schemas", () => {
  const everything = [null, false, 0, "", [], {}];
  rule("true", drafts("draft6"), { schema: true, valid: everything });
  rule("{}", drafts("draft3"), { schema: {}, valid: everything });
  rule("false", drafts("draft6"), { schema: false, invalid: everything.map((value) => [value, "false"]) });
});

describe("annotations", () => {
  rule("assert nothing", drafts("draft3"), {
    schema: {
      title: "t",
      description: "d",
      default: 5,
      examples: [5],
      $comment: "c",
      deprecated: true,
      readOnly: true,
      writeOnly: true,
    },
    valid: [null, "text", {}],
  });
  rule("default fills nothing in", drafts("draft4"), {
    schema: { properties: { size: { default: 1 } }, required: ["size"] },
    invalid: [[{}, "required"]],
  });
});
