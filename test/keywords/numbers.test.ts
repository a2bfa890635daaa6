import { isMultiple } from "@keywright/keywords";
import { describe, expect, it } from "vitest";
import { drafts, rule } from "../support/rule.js";

const notNumbers = ["99", "-99", null, true, [99], {}];

describe("bounds", () => {
  rule("minimum and maximum include the bound", drafts("draft3"), {
    schema: { minimum: -1.5, maximum: 3 },
    valid: [-1.5, 0, 3, ...notNumbers],
    invalid: [
      [-1.5000000000000002, "minimum"],
      [3.0000000000000004, "maximum"],
    ],
  });
  rule("a bound of zero counts", drafts("draft3"), {
    schema: { minimum: 0, maximum: 0 },
    valid: [0, -0],
    invalid: [
      [-5e-324, "minimum"],
      [5e-324, "maximum"],
    ],
  });
  rule("exclusiveMinimum and exclusiveMaximum as numbers", drafts("draft6"), {
    schema: { exclusiveMinimum: 0, exclusiveMaximum: 10 },
    valid: [5e-324, 9.999, ...notNumbers],
    invalid: [
      [0, "exclusiveMinimum"],
      [-0, "exclusiveMinimum"],
      [10, "exclusiveMaximum"],
      [11, "exclusiveMaximum"],
    ],
  });
  rule("an inclusive and an exclusive bound both apply", drafts("draft6"), {
    schema: { minimum: 2, exclusiveMinimum: 1 },
    valid: [2],
    invalid: [
      [1.5, "minimum"],
      [1, "minimum", "exclusiveMinimum"],
    ],
  });
  rule("exclusiveMinimum and exclusiveMaximum as true", drafts("draft3", "draft4"), {
    schema: { minimum: 0, exclusiveMinimum: true, maximum: 10, exclusiveMaximum: true },
    valid: [0.1, 9.9, ...notNumbers],
    invalid: [
      [0, "minimum"],
      [10, "maximum"],
    ],
  });
  rule("exclusiveMinimum and exclusiveMaximum as false", drafts("draft3", "draft4"), {
    schema: { minimum: 0, exclusiveMinimum: false, maximum: 10, exclusiveMaximum: false },
    valid: [0, 10],
    invalid: [
      [-1, "minimum"],
      [11, "maximum"],
    ],
  });
});

describe("multipleOf", () => {
  const not = (...values) => values.map((value) => [value, "multipleOf"]);

  rule("an integer", drafts("draft4"), {
    schema: { multipleOf: 3 },
    valid: [0, -9, 3e21, 3e300, "1", null],
    invalid: not(1, -10, 4.5, 1e21, 1e300),
  });
  rule("is exact for the decimal that a number prints as", drafts("draft4"), {
    schema: { multipleOf: 0.01 },
    valid: [19.99, 0.57, -8.2, 1.1, 123456789.12, 7e20, 1e308],
    invalid: not(19.991, 0.005, 123456789.125),
  });
  rule("has no epsilon", drafts("draft4"), {
    schema: { multipleOf: 0.1 },
    valid: [0.3, 0.7],
    invalid: not(0.1 + 0.2, 0.9999999999999999, 1e-20, 5e-324),
  });
  rule("a divisor that prints with an exponent", drafts("draft4"), {
    schema: { multipleOf: 2.5e-9 },
    valid: [7.5e-9, 1, 1e-7],
    invalid: not(1e-9, 1.01e-7),
  });
  rule("a large divisor", drafts("draft4"), {
    schema: { multipleOf: 1e22 },
    valid: [0, 1e23, 3e22],
    invalid: not(1e21, 1.5e22, 1),
  });
  rule("is unknown in draft 3", ["draft3"], { schema: { multipleOf: 2 }, valid: [1] });
  rule("grams in kilograms, small and large", drafts("draft4"), {
    schema: { multipleOf: 0.001 },
    valid: [1.005, 0.057, -4.015, 8_100_200.301, 70_000_000_000.009],
    invalid: [
      [1.0055, "multipleOf"],
      [8_100_200.3015, "multipleOf"],
    ],
  });
});

it.each([
  ["0.3", "0.1", true],
  ["0.35", "0.1", false],
  ["-7.50", "2.5", true],
  ["0", "7", true],
  ["0e-9", "7", true],
  ["1E+3", "8", true],
  ["9007199254740993", "2", false],
  ["1e999999999", "2.5", true],
  ["1e999999999", "3", false],
  ["1e-999999999", "1", false],
])("isMultiple(%s, %s) is %s", (value, divisor, expected) => {
  expect(isMultiple(value, divisor)).toBe(expected);
});

it.each(["", "NaN", "0x10", "1."])("isMultiple refuses %j", (text) => {
  expect(() => isMultiple(text, "1")).toThrow(/is not a decimal literal/);
});
