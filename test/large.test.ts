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

  rule("walks before and after an integer key", drafts("draft2020-12"), {
    schema: {
      properties: { a: { type: "string" }, b: true, c: true, d: true, map: { additionalProperties: { type: "null" } } },
      required: ["b"],
      maxProperties: 3,
    },
    valid: [
      { b: 1 },
      { b: 1, 7: 1, map: { 1: null } },
      { a: "", b: 1, c: undefined, map: {} },
      { b: 1, map: { x: null } },
    ],
    invalid: [
      [{ a: 1, b: 1 }, "type /a"],
      [{ a: 1, b: 1, 0: 1 }, "type /a"],
      [{ b: 1, map: { 1: null, 2: 1 } }, "type /map/2"],
      [
        { b: 1, map: Object.fromEntries(times(200, (index) => [`k${index}`, index === 150 || null])) },
        "type /map/k150",
      ],
      [{ b: undefined }, "required"],
      [{ b: 1, x: 1, y: 1, z: 1 }, "maxProperties"],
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
