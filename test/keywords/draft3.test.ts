import { describe } from "vitest";
import { drafts, rule } from "../support/rule.js";

const draft3 = ["draft3"];

describe("the keywords of draft 3 alone", () => {
  rule("type any", draft3, { schema: { type: "any" }, valid: [null, 1, "", [], {}] });
  rule("schemas in type", draft3, {
    schema: { type: ["null", { type: "string", maxLength: 1 }] },
    valid: [null, "a"],
    invalid: [
      ["ab", "type"],
      [1, "type"],
    ],
  });
  rule("disallow with a name", draft3, {
    schema: { disallow: "integer" },
    valid: [1.5, "1"],
    invalid: [[1, "disallow"]],
  });
  rule("disallow with names and schemas", draft3, {
    schema: { disallow: ["null", { type: "string", maxLength: 1 }] },
    valid: ["ab", 1],
    invalid: [
      [null, "disallow"],
      ["a", "disallow"],
    ],
  });
  rule("disallow any", draft3, {
    schema: { disallow: "any" },
    invalid: [
      [null, "disallow"],
      [{}, "disallow"],
    ],
  });
  rule("extends with a schema", draft3, {
    schema: { maximum: 5, extends: { minimum: 2 } },
    valid: [3],
    invalid: [
      [1, "minimum"],
      [6, "maximum"],
    ],
  });
  rule("extends with a list", draft3, {
    schema: { extends: [{ minimum: 2 }, { type: "integer" }] },
    valid: [2],
    invalid: [[1.5, "minimum", "type"]],
  });
  rule("divisibleBy", draft3, {
    schema: { divisibleBy: 0.01 },
    valid: [19.99, "a"],
    invalid: [[19.995, "divisibleBy"]],
  });
  rule("required as a boolean", draft3, {
    schema: { required: true, properties: { a: { required: true }, b: { required: false }, c: { required: true } } },
    valid: [{ a: null, c: null }, [], 1],
    invalid: [
      [{ a: 1, b: 1 }, "required"],
      [{}, "required", "required"],
    ],
  });
  rule("dependencies with one name", draft3, {
    schema: { dependencies: { card: "expiry" } },
    valid: [{}, { card: 1, expiry: 1 }],
    invalid: [[{ card: 1 }, "dependencies"]],
  });
  rule("the later applicators are unknown", draft3, {
    schema: { not: {}, allOf: [{ type: "null" }], anyOf: [], oneOf: [] },
    valid: [1],
  });
  rule("are unknown later", drafts("draft4"), {
    schema: { extends: { type: "null" }, disallow: "any", divisibleBy: 2 },
    valid: [1],
  });
});
