// The syntax of newer engines, which `readPattern` lets through only there.
import { expect, it } from "vitest";
import { backtrackingPattern } from "./backtracking.js";
import { parseTranslation } from "./parse.js";
import { linearPattern } from "./re2.js";

const parsed = (source) => parseTranslation(source, source, "u");

it.each([
  ["^a(?i:b(?-i:c)[d])e$", ["aBcDe"], ["ABcde", "aBCde", "abcdE"]],
  ["^(?s:.).$", ["\na"], ["a\n"]],
  ["(?m:^b$)", ["a\rb\u2028c", "b"], ["ab"]],
  ["^(a)(?i:\\1)\\1$", ["aAa"], ["aaA"]],
  ["^(?i:a\\B).\\b", ["aſa"], ["aſ"]],
  ["^(?:(?<x>a)|(?<x>b))+\\k<x>$", ["abb", "baa"], ["aba", "ab"]],
])("backtracking reads %s", (source, matching, others) => {
  expect([...matching, ...others].filter(backtrackingPattern(parsed(source), 1000).test)).toEqual(matching);
});

it("RE2 gets duplicate names, but no group with flags", () => {
  expect(linearPattern(parsed("(?<x>a)|(?<x>b)")).test("b")).toBe(true);
  expect(() => linearPattern(parsed("a(?i:b)"))).toThrow("the group with flags at index 1");
});
