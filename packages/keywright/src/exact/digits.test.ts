import { isMultiple } from "@keywright/keywords";
import fc from "fast-check";
import { expect, it } from "vitest";
import { compareDigits, readDigits } from "./digits.js";

/** A literal, and its value times 10^40 as a bigint. */
const number = fc
  .tuple(
    fc.oneof(fc.bigInt(-40n, 40n), fc.bigInt(-(10n ** 25n), 10n ** 25n), fc.constantFrom(1024n, 625n, 8n)),
    fc.stringMatching(/^[015]{0,3}$/),
    fc.oneof(fc.integer({ min: -2, max: 2 }), fc.integer({ min: -30, max: 30 })),
  )
  .map(([whole, fraction, power]) => ({
    literal: `${whole}${fraction && `.${fraction}`}e${power}`,
    digits: readDigits(`${whole}${fraction && `.${fraction}`}e${power}`),
    scaled: BigInt(`${whole}${fraction}`) * 10n ** BigInt(40 + power - fraction.length),
  }));

it("compares and divides as bigint arithmetic does", () => {
  fc.assert(
    fc.property(number, number, (a, b) => {
      expect(Math.sign(compareDigits(a.digits, b.digits)) || 0).toBe(Math.sign(Number(a.scaled - b.scaled)));
      if (b.scaled > 0n) expect(isMultiple(a.literal, b.literal)).toBe(a.scaled % b.scaled === 0n);
    }),
    { seed: 1, numRuns: 10_000 },
  );
});
