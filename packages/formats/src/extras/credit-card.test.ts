import { describe, expect, it } from "vitest";
import { cases } from "../../test/cases.js";
import { isCreditCard } from "./credit-card.js";

/** The lengths at which a number that starts so passes with exactly one check digit. */
function lengthsOf(start: string): number[] {
  return Array.from({ length: 12 }, (_, index) => index + 10).filter(
    (length) => [..."0123456789"].filter((last) => isCreditCard(start.padEnd(length - 1, "0") + last)).length === 1,
  );
}

describe("credit-card", () => {
  cases(
    isCreditCard,
    [
      "4111 1111 1111 1111",
      "5555-5555-5555-4444",
      "2223003122003222",
      "378282246310005",
      "6011111111111117",
      "30569309025904",
      "3056930009020004",
      "3530111333300000",
      "6205500000000000004",
    ],
    ["", "4111111111111112", "5108", "0002223003122003222", "182223003122003222", "4\t00000000000002"],
  );

  it.each([
    ["4", [13, 16, 17, 18, 19]],
    ["51 55 2221 2720 607 82 9792", [16]],
    ["5018 5893 6304 6759", [12, 13, 14, 15, 16, 17, 18, 19]],
    ["34 37 1800 2131", [15]],
    ["300 305 3095 36 38 39 62 81", [14, 15, 16, 17, 18, 19]],
    ["6011 644 649 65 3528 3589 2200 2204", [16, 17, 18, 19]],
    ["0 1 2205 2220 2721 306 3527 3590 7 9", []],
  ])("knows the lengths of numbers that start with %s", (starts, lengths) => {
    for (const start of starts.split(" ")) expect(lengthsOf(start), start).toEqual(lengths);
  });
});
