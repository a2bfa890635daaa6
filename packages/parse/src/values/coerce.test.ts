import fc from "fast-check";
import { expect, it } from "vitest";
import { coerceWithoutLoss } from "./coerce.js";

it.each(["0", "-0", "5", "-12", "0.5", "9.90", "1.0", "1e3", "1E+21", "2.5e-3", "0e999", "9007199254740992", "5e-324"])(
  "%s becomes the number that JSON reads",
  (text) => expect(coerceWithoutLoss(text, "number")).toBe(JSON.parse(text)),
);

it.each([
  ...["", " ", " 5", "5 ", "5\n", "0x10", "0b1", "1_000", "1,5", "NaN", "Infinity", "-", "--1", "1.2.3", "٥"],
  ...["007", "00", "-01", "+5", ".5", "-.5", "5.", "1e"],
  ...["1e999", "1e-999", "9007199254740993", "0.10000000000000000001"],
  ...[null, true, [5], {}],
])("%j becomes no number", (value) => {
  expect([coerceWithoutLoss(value, "number"), coerceWithoutLoss(value, "integer")]).toEqual([undefined, undefined]);
});

it.each([
  ["5.0", "integer", 5],
  ["5.5", "integer", undefined],
  ["true", "boolean", true],
  ["false", "boolean", false],
  ["TRUE", "boolean", undefined],
  ["1", "boolean", undefined],
  [1, "boolean", undefined],
  ["null", "null", null],
  ["", "null", undefined],
  [0, "null", undefined],
  [1.5, "string", "1.5"],
  [false, "string", "false"],
  [null, "string", undefined],
  [Number.NaN, "string", undefined],
  [["a"], "string", undefined],
  ["", "array", [""]],
  [{}, "array", [{}]],
  [null, "array", undefined],
  ["{}", "object", undefined],
])("%j as %s is %j", (value, type, expected) => expect(coerceWithoutLoss(value, type)).toEqual(expected));

it("a number survives the way through text", () => {
  const doubles = fc.double({ noNaN: true, noDefaultInfinity: true }).filter((number) => !Object.is(number, -0));
  fc.assert(
    fc.property(doubles, (number) => coerceWithoutLoss(coerceWithoutLoss(number, "string"), "number") === number),
    { seed: 1, numRuns: 2000 },
  );
});

it("short text is read as JSON reads it", () => {
  const asJson = (text) => (/^-?(0|[1-9]\d*)(\.\d+)?$/.test(text) ? JSON.parse(text) : undefined);
  const texts = fc.string({ unit: fc.constantFrom(..."0001234567899.-/:"), maxLength: 15, size: "max" });
  fc.assert(
    fc.property(texts, (text) => Object.is(coerceWithoutLoss(text, "number"), asJson(text))),
    { seed: 1, numRuns: 5000 },
  );
});
