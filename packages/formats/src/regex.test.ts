import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { cases } from "../test/cases.js";
import { isRegex } from "./regex.js";
import { withShortClasses } from "./regex-classes.js";

function parses(source: string, flags: string) {
  try {
    return Boolean(new RegExp(source, flags));
  } catch {
    return false;
  }
}

describe("regex", () => {
  cases(
    isRegex,
    [
      "",
      "^a+$",
      "\\p{Script=Greek}",
      "\\u{1F600}",
      "[😀-😎]",
      "\\1(a)",
      "(?<a>.)\\k<a>\\1",
      "[\\w-.]\\_\\:",
      "^{name}$",
      "\\\\a",
      "\\x41\\u0041\\cJ\\-",
    ],
    [
      "(",
      "[",
      "*",
      "a\\",
      "a{2,1}",
      "[b-a]",
      "\\Aa\\Z",
      "\\p{Nope}",
      "\\p{L}\\_",
      "\\x4",
      "(a)\\2",
      "[(]\\1",
      "\\k<a>",
      "(?<a>.)\\k<b>",
      "(?<a>.)[\\k<a>]",
      "a++",
    ],
  );

  it("accepts all that the engine does with the u flag, and nothing that it refuses with and without", () => {
    const pieces = "( ) (a) (?: (?<a> (?<= [ ] { } {1} \\ \\1 \\2 \\k<a> \\p{L} \\u{61} \\c \\x - * | a 0 > k".split(
      " ",
    );
    const patterns = fc.array(fc.constantFrom(...pieces), { maxLength: 6 }).map((list) => list.join(""));
    fc.assert(
      fc.property(patterns, (source) =>
        isRegex(source) ? parses(source, "u") || parses(source, "") : !parses(source, "u"),
      ),
      { seed: 1, numRuns: 30_000 },
    );
  });
});

describe("a long class", () => {
  it("is cut into short ones", () => {
    const classes = withShortClasses(`[${"a-b-".repeat(1000)}]`).split("]");
    expect(Math.max(...classes.map((each) => each.length))).toBeLessThan(200);
  });

  it("keeps its verdict wherever the cut falls", () => {
    const pieces = String.raw`a z 1 - - - ^ [ ] \ \] \[ \\ \d \0 \cA \x7a \u0061 \u{7a} \ud83d \ude00 😀 😎 +`.split(
      " ",
    );
    const tails = fc.array(fc.constantFrom(...pieces), { maxLength: 7 }).map((list) => list.join(""));
    fc.assert(
      fc.property(
        fc.constantFrom("[", "[^", "[^-", "\\["),
        fc.integer({ min: 58, max: 64 }),
        tails,
        (open, count, tail) => {
          const source = `${"x".repeat(1000)}${open}${"a".repeat(count)}${tail}]`;
          return parses(withShortClasses(source), "u") === parses(source, "u");
        },
      ),
      { seed: 1, numRuns: 10_000 },
    );
  });
});
