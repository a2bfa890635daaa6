import fc from "fast-check";
import { compile } from "keywright";
import { expect, it } from "vitest";
import { engines } from "../support/conformance.js";

// Generated code turns a literal pattern into a string method. These are such patterns, and near misses.
const patterns = [
  ...["", "^", "$", "^$", "a", "^a", "a$", "^a-$", "^a.*", ".*", "a\\.", "^\\$", "a\\\\$", "^a*$", "^.*$", "^.+$"],
  ...["^[a-]+$", "^\\S+$", "^\\d{1,2}$", "a|-$", "^a.*$", "a\\]"],
];

it.each(patterns)("both engines test %j as RegExp does", (pattern) => {
  const validators = engines.map((engine) => compile({ pattern }, { engine }));
  const regExp = new RegExp(pattern, "u");
  const unit = fc.constantFrom("a", "a", "a", "-", ".", "$", "]", "\\", "1", " ", "\n", "é", "😀");
  fc.assert(
    fc.property(fc.string({ unit, maxLength: 4 }), (text) => {
      for (const { isValid } of validators) expect(isValid(text)).toBe(regExp.test(text));
    }),
    { seed: 262, numRuns: 300 },
  );
});
