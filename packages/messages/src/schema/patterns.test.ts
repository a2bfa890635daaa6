import fc from "fast-check";
import { expect, test } from "vitest";
import { sampleText } from "./sample-text.js";
import { breaks, readPattern } from "./simple-pattern.js";

const piece = fc.constantFrom(
  ..."a b - \\. \\| \\d \\w \\S . .* .+ [a-c] [^a] [a\\-] [\\d_] [a-] (a|b) (?:ab) (?=a) \\b | + * ? {2} {1,3} {2,} ^ $".split(
    " ",
  ),
);
const pattern = fc
  .tuple(fc.constantFrom("^", ""), fc.array(piece, { minLength: 1, maxLength: 4 }), fc.constantFrom("$", ""))
  .map((parts) => parts.flat().join(""))
  .filter((source) => {
    try {
      return Boolean(new RegExp(source));
    } catch {
      return false;
    }
  });
const texts = fc.array(fc.string({ unit: fc.constantFrom(..."abc1_-.| "), maxLength: 4 }), {
  minLength: 30,
  maxLength: 30,
});

test("a text that matches a pattern breaks none of its rules", () => {
  let checked = 0;
  fc.assert(
    fc.property(pattern, texts, (source, candidates) => {
      for (const text of candidates.filter((one) => new RegExp(source).test(one))) {
        for (const rule of readPattern(source) ?? []) {
          expect(breaks(text, rule), JSON.stringify([source, text, rule])).toBe(false);
          checked++;
        }
      }
    }),
    { seed: 3, numRuns: 3000 },
  );
  expect(checked).toBeGreaterThan(500);
});

test("a sample matches its pattern", () => {
  const samples = fc.sample(pattern, { seed: 3, numRuns: 5000 }).flatMap((source) => {
    const text = sampleText(source);
    return text === undefined ? [] : [{ source, text }];
  });
  expect(samples.length).toBeGreaterThan(300);
  expect(samples.filter(({ source, text }) => !new RegExp(source).test(text))).toEqual([]);
});
