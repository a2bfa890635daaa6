import { compile } from "keywright";
import { describe, expect, it } from "vitest";
import { drafts, rule } from "./support/rule.js";

const times = (length, make) => Array.from({ length }, (_, index) => make(index));

describe("past the sizes at which the engines change their method", () => {
  rule("many names beside many patterns", drafts("draft2020-12"), {
    schema: {
      properties: Object.fromEntries(times(400, (index) => [`p${index}`, { type: "number" }])),
      patternProperties: Object.fromEntries(times(400, (index) => [`^[pq]${index}$`, { minimum: index }])),
      required: ["r"],
      additionalProperties: { type: "null" },
    },
    valid: [{ r: null, p7: 7, q8: "a", s: null }],
    invalid: [
      [{ r: null, p7: 6 }, "minimum /p7"],
      [{ r: null, p7: "a" }, "type /p7"],
      [{ r: null, q8: 7 }, "minimum /q8"],
      [{ r: 1 }, "type /r"],
      [{}, "required"],
    ],
  });

  const long = (index) => `${"x".repeat(17_000)}${index}`;
  rule("uniqueItems on very long strings", drafts("draft2020-12"), {
    schema: { uniqueItems: true },
    valid: [times(40, long), times(40, (index) => [long(index)])],
    invalid: [
      [[...times(40, long), long(3)], "uniqueItems"],
      [[...times(40, (index) => [long(index)]), [long(3)]], "uniqueItems"],
    ],
  });

  rule("an enum of many objects", drafts("draft2020-12"), {
    schema: { enum: [...times(30, (index) => ({ index })), 1] },
    valid: [{ index: 29 }, 1],
    invalid: [
      [{ index: 30 }, "enum"],
      [2, "enum"],
    ],
  });
});

it("evaluate counts the issues that it records against maxOutputUnits", () => {
  const { evaluate } = compile({ contains: { type: "string" } }, { limits: { maxOutputUnits: 2000 } });
  expect(evaluate(times(1000, String)).valid).toBe(true);
  expect(() => evaluate(times(1000, Number))).toThrow(/too large.*maxOutputUnits/);
});
