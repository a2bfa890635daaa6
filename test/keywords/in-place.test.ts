import { describe } from "vitest";
import { dialects } from "../../fixtures/groups.js";
import { inEveryMethod } from "../support/every-method.js";
import { drafts, rule } from "../support/rule.js";

describe("allOf", () => {
  rule("reports what fails inside", drafts("draft4"), {
    schema: { allOf: [{ minimum: 2 }, { multipleOf: 2 }, { allOf: [{ type: "integer" }] }] },
    valid: [2, 4],
    invalid: [
      [3, "multipleOf"],
      [0.5, "minimum", "multipleOf", "type"],
    ],
  });
  rule("applies every schema of a shared key", drafts("draft4"), {
    schema: {
      properties: { a: { type: "number" } },
      allOf: [{ properties: { a: { minimum: 1 } } }, { additionalProperties: { maximum: 2 } }],
    },
    valid: [{ a: 1, b: 0 }],
    invalid: [
      [{ a: "" }, "type /a"],
      [{ a: 0 }, "minimum /a"],
      [{ a: 3, b: 3 }, "maximum /a", "maximum /b"],
    ],
  });
});

describe("anyOf and oneOf", () => {
  const overlapping = [{ type: "integer" }, { minimum: 2 }];
  rule("anyOf needs at least one", drafts("draft4"), {
    schema: { anyOf: overlapping },
    valid: [1, 2, 2.5, "a"],
    invalid: [[1.5, "anyOf"]],
  });
  rule("oneOf needs exactly one", drafts("draft4"), {
    schema: { oneOf: overlapping },
    valid: [1, 2.5, "a"],
    invalid: [
      [1.5, "oneOf"],
      [2, "oneOf"],
    ],
  });
  rule("oneOf counts three matches as too many", drafts("draft4"), {
    schema: { oneOf: [{}, {}, {}] },
    invalid: [[1, "oneOf"]],
  });
  rule("an integer is also a number", drafts("draft4"), {
    schema: { oneOf: [{ type: "integer" }, { type: "number" }, { type: "string" }] },
    valid: [1.5, ""],
    invalid: [
      [1, "oneOf"],
      [null, "oneOf"],
    ],
  });
  rule("a oneOf inside a oneOf counts as one branch", drafts("draft4"), {
    schema: { oneOf: [{ oneOf: [{ minimum: 1 }, { minimum: 2 }] }, { minimum: 3 }] },
    valid: [1, 3],
    invalid: [
      [0, "oneOf"],
      [2, "oneOf"],
    ],
  });
  rule("boolean branches", drafts("draft6"), {
    schema: { anyOf: [false, true], oneOf: [false, { type: "null" }, true] },
    valid: [1],
    invalid: [[null, "oneOf"]],
  });
});

describe("tagged unions", () => {
  const branch = (tags, key, more = {}) => ({
    properties: { kind: { enum: tags }, [key]: { type: "number" } },
    ...more,
  });
  const strict = (key) => ({ type: "object", required: ["kind", key] });

  for (const keyword of ["anyOf", "oneOf"]) {
    rule(`${keyword} follows the tag`, drafts("draft4"), {
      schema: {
        [keyword]: [
          branch(["circle"], "r", strict("r")),
          branch(["square", 4], "side", strict("side")),
          branch([null], "n", strict("n")),
        ],
      },
      valid: [
        { kind: "circle", r: 1, side: "" },
        { kind: 4, side: 1 },
        { kind: null, n: 1 },
      ],
      invalid: [
        { kind: "circle", side: 1 },
        { kind: "4", side: 1 },
        { kind: ["circle"], r: 1 },
        { kind: "toString" },
        { n: 1 },
        "circle",
        null,
      ].map((data) => [data, keyword]),
    });
  }
  rule("without its tag, a value may match any branch", drafts("draft4"), {
    schema: { anyOf: [branch(["a"], "x"), branch(["b"], "y"), branch(["c"], "x")] },
    valid: [{}, { x: "" }, "not an object"],
    invalid: [
      [{ x: "", y: "" }, "anyOf"],
      [{ kind: "d" }, "anyOf"],
    ],
  });
  rule("without its tag, a value may match too many", drafts("draft4"), {
    schema: { oneOf: [branch(["a"], "x"), branch(["b"], "y"), branch(["c"], "x")] },
    valid: [{ kind: "a" }, { x: "" }],
    invalid: [
      [{}, "oneOf"],
      ["not an object", "oneOf"],
    ],
  });
  rule("branches may share a tag, or have none", drafts("draft4"), {
    schema: {
      oneOf: [branch(["a", "b"], "x", strict("x")), branch(["b", "c"], "y", strict("y")), { required: ["free"] }],
    },
    valid: [
      { kind: "b", x: 1 },
      { kind: "b", y: 1 },
      { kind: "a", free: 1 },
      { kind: "z", free: 1 },
    ],
    invalid: [
      [{ kind: "b", x: 1, y: 1 }, "oneOf"],
      [{ kind: "a", x: 1, free: 1 }, "oneOf"],
    ],
  });
});

describe("not", () => {
  rule("inverts, and reports nothing from inside", drafts("draft4"), {
    schema: { not: { type: "object", required: ["a"] } },
    valid: [1, {}],
    invalid: [[{ a: 1 }, "not"]],
  });
  rule("of a keyword for another type fails", drafts("draft4"), {
    schema: { not: { minimum: 5 } },
    valid: [4],
    invalid: [
      [5, "not"],
      ["text", "not"],
    ],
  });
  rule("twice", drafts("draft6"), { schema: { not: { not: { const: 1 } } }, valid: [1], invalid: [[2, "not"]] });
});

describe("if, then and else", () => {
  const schema = { if: { minimum: 10 }, then: { multipleOf: 10 }, else: { type: "integer" } };
  rule("choose a branch", drafts("draft7"), {
    schema,
    valid: [20, 3, "a"],
    invalid: [
      [15.5, "multipleOf"],
      [3.5, "type"],
    ],
  });
  rule("if with then", drafts("draft7"), {
    schema: { if: schema.if, then: schema.then },
    valid: [3.5],
    invalid: [[15, "multipleOf"]],
  });
  rule("if with else", drafts("draft7"), {
    schema: { if: schema.if, else: schema.else },
    valid: [15.5],
    invalid: [[3.5, "type"]],
  });
  rule("if alone asserts nothing", drafts("draft7"), { schema: { if: false }, valid: [1] });
  rule("then and else mean nothing without if", drafts("draft7"), {
    schema: { allOf: [{ if: true }], then: false, else: false },
    valid: [1],
  });
  rule("are unknown before draft 7", drafts("draft3", "draft6"), { schema, valid: [15.5, 3.5] });
});

describe("several applicators in one schema", () => {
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
      definitions: { path: { oneOf: [{ type: "string" }, { type: "array", items: { $ref: "#/definitions/path" } }] } },
    },
    valid: [null, ["a", ["b"]]],
    invalid: [[["a", [null]], "oneOf"]],
  });
});

// Draft 7 Validation 6.6.2: once `if` passes, the instance must be valid against the subschema of `then`.
inEveryMethod("then applies when it is a reference to a document of another draft", {
  documents: {
    r0: { $schema: dialects.draft7, if: {}, then: { $ref: "r1#" } },
    r1: { $schema: dialects.draft6, multipleOf: 3 },
  },
  value: 10,
  valid: false,
});
