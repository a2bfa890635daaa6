import * as standard from "@keywright/formats";
import * as extras from "@keywright/formats/extras";
import { expect, it } from "vitest";
import { expand, nearMatches, testNamed } from "../../../fixtures/hostile/near-matches.js";

const all = { ...standard, ...extras };

it("has near-matches for every format of strings", () => {
  const others = ["formats", "extraFormats", "isInt32", "isInt64", "isFloat", "isDouble"];
  expect([...Object.keys(nearMatches), ...others].sort()).toEqual(Object.keys(all).sort());
});

it.each(Object.entries(nearMatches))("%s refuses 1 MB of near-matches", (name, shapes) => {
  const test = testNamed(all, name);
  expect(shapes.filter((shape) => test(expand(shape, 2 ** 20)))).toEqual([]);
});

it.each([
  ["isUri", ["data:,", "%41a/", ""]],
  ["isIri", ["a:", "é😀/", ""]],
  ["isEmail", ["", "a.", "a@b"]],
  ["isUriTemplate", ["", "/{a,b*}", ""]],
  ["isJsonPointer", ["", "/~0", ""]],
  ["isRegex", ["", "\\p{L}", ""]],
  ["isSemver", ["1.0.0-", "a.", "a"]],
  ["isBase64", ["", "AAAA", "AA=="]],
] as const)("%s accepts 1 MB that is valid", (name, shape) => {
  expect(testNamed(all, name)(expand(shape, 2 ** 20))).toBe(true);
});
