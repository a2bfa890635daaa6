import { describe, expect, it } from "vitest";
import { readPattern } from "./read-pattern.js";

const raw = String.raw;

function regExpOf(pattern: string): RegExp {
  const { source, flags } = readPattern(pattern);
  return new RegExp(source, flags);
}

function attempt<T>(action: () => T): T | Error {
  try {
    return action();
  } catch (error) {
    return error as Error;
  }
}

/** Each row is a pattern, texts that match it, and texts that do not. */
function translates(title: string, rows: [string, string[], string[]][]): void {
  describe(title, () => {
    it.each(rows)("%j", (pattern, matching, others) => {
      const regExp = regExpOf(pattern);
      expect([...matching, ...others].filter((text) => regExp.test(text))).toEqual(matching);
      expect(readPattern(pattern).constructs).not.toEqual([]);
    });
  });
}

it.each([raw`^\p{L}+$`, "[[:alpha:]", "[][]", "[^]", "[a&&b]", raw`[\uD800-\uDBFF]`, raw`(a)?\1`, ""])(
  "leaves %j as it is",
  (source) => expect(readPattern(source)).toEqual({ source, flags: "u", constructs: [] }),
);

translates("ECMAScript without the u flag", [
  [raw`^[\p{L}\_]+$`, ["abc", "é_"], ["{}"]],
  ["^\\-\\:\\ \\'\\é\\🍋\\\n.$", ["-: 'é🍋\n🍋"], ["-: 'é🍋\nab"]],
  ["^{a}{1, 2}]$", ["{a}{1, 2}]"], ["a"]],
  ["^{,2}$", ["{,2}"], [""]],
  [raw`^[\w-.]+[a-\d]$`, ["a-.-", "a1"], ["a,1", "ab"]],
  [raw`^[a\_\-z]$`, ["-", "_"], ["b"]],
  ["^(?=a)*(?!b)+.$", ["a", "c"], ["b"]],
  [raw`^\101\0\08\12[\1\8\c1]$`, ["A\0\x008\n\x01", "A\0\x008\n8", "A\0\x008\n\x11"], ["A\0\x008\n1"]],
  [raw`^(a)\1\11\_$`, ["aa\t_"], ["aaa1_"]],
  [raw`^\[[^[\]]*]$`, ["[a]"], ["[[]"]],
  [raw`^\[[^]*]$`, ["[a\n]]"], ["[a"]],
  [raw`^[[]\d]$`, ["[1]"], ["1"]],
  [raw`^\u{1F34B}\_$`, ["🍋_"], ["u{1F34B}_"]],
]);

translates("surrogates", [
  [raw`^\_(?:[\uD800-\uDBFF][\uDC00-\uDFFF])+$`, ["_🍋😀"], ["_a", "_\ud800"]],
  [raw`^\_\uD83D[\uDE00-\uDE4F]$`, ["_😀"], ["_🍋", "_🚀"]],
  [raw`^\_[\uD83C-\uD83D\uDC00-\uDFFF]+$`, ["_🍋😀"], ["_𐐀"]],
  [raw`^[\uD83D\uDE00-\uDE4F]+$`, ["😀"], ["🚀"]],
  [raw`^[^\uD800-\uDFFF\_]+$`, ["é"], ["🍋", "\ud800"]],
  [raw`^[^\uD800-\uDBFF\_]+$`, ["é"], ["🍋"]],
  [raw`\_|[\uD800-\uDBFF]`, ["a🍋"], ["a"]],
  [raw`\_|[\uD800-\uDBFF](?![\uDC00-\uDFFF])`, ["\ud800a"], ["🍋"]],
  [raw`^[\u0080-\uFFFF\_]+$`, ["é🍋"], ["a"]],
  [raw`\A[\u0080-\uFFFF]+\Z`, ["é"], ["🍋"]],
  [raw`\_[^\0-\uFFFF]`, ["_🍋"], ["_a"]],
]);

translates("anchors, escapes and groups", [
  [raw`^[a-z]+\Z`, ["abc"], ["abcZ!", "abc\n"]],
  [raw`\A[a-z]+\z`, ["abc"], ["Aabcz", "\nabc"]],
  [raw`^\\A\Z`, ["\\A"], ["\\"]],
  [raw`^\a\e\x{1F34B}\U0001F34B$`, ["\x07\x1b🍋🍋"], ["ae"]],
  [raw`^\Qa.[\\E+\Q*`, ["a.[\\\\*"], ["ab[\\*"]],
  [raw`^\pL\PL\p{Greek}\p{^L}\P{^N}[\p{L&}]$`, ["a1α-1b"], ["a1a-1b", "a1αa1b"]],
  ["^(?P<n>[0-9]+)-(?P=n)$", ["12-12"], ["12-13"]],
  [raw`^(?'n'a|b)\k'n'\k{n}\k<n>$`, ["bbbb"], ["abbb"]],
  ["^(?:(?P<n>a)|(?P<n>b))$", ["a", "b"], ["c"]],
  [raw`^(a)\1(?#[)0(?#twice){2}$`, ["aa00"], ["aa0"]],
  ["^(?:(?P<q>'|`)a(?P=q))?$", ["", "'a'"], ["'a`"]],
]);

translates("classes", [
  ["^[[:alnum:]]+$", ["abc1"], ["a]", "é"]],
  ["^[^[:space:][:punct:]]+$", ["aé"], ["a b", "a!"]],
  ["^[[:^digit:]5]$", ["a", "5", "🍋"], ["4"]],
  ["^[[:upper:]-]+$", ["A-"], ["a"]],
  ["^[]abc]+$", ["]a"], ["d"]],
  [raw`^\[[^]]*\]$`, ["[a]"], ["[]]"]],
  [raw`^[^][]+\Z`, ["a"], ["[", "]"]],
  ["^[][:digit:]]$", ["]", "1"], [":"]],
]);

translates("inline flags", [
  ["(?i)^(on|off)$", ["ON", "off"], ["o"]],
  [raw`^(?i)(é)\1$`, ["éÉ"], ["ée"]],
  ["(?s)^a.[.]$", ["a\n."], ["a\n\n"]],
  ["(?m)^a$", ["b\na\nc", "a"], ["ba", "b\ra"]],
  ["(?m)(^a$)\n^b", ["c\na\nb"], ["ca\nb"]],
  [raw`(?m)\Aa\z`, ["a"], ["b\na", "a\nb"]],
  ["(?ix) ^ a + [ #] \\  # a (comment\n b $", ["aA# b"], ["a#b"]],
  ["^a(?i)b|^c", ["aB", "C"], ["Ab"]],
  ["^(a(?i)b)c$", ["aBc"], ["aBC"]],
  ["^(?i:[^a-c]kσ)d$", ["dKςd", "d\u212aΣd"], ["Bkσd", "dkσD"]],
  ["(?i)^a(?-i:b)(?s:.).$", ["Ab\nc"], ["AB\nc", "Ab\n\n"]],
  ["(?i)^[[:^alpha:]][[:^lower:]][[:upper:]]$", ["11a"], ["s1a", "k1a", "1Aa"]],
  [raw`(?i)^\P{Lu}$`, ["1"], ["a", "A"]],
]);

it.each([
  ["a*+", "the possessive quantifier *+ at index 1"],
  ["(?>a)", "the atomic group (?> at index 0"],
  ["(a)(?(1)b)", "the conditional (?( at index 3"],
  ["(a(?R))", "the recursion"],
  ["(?|a)", "the branch reset"],
  ["(*UTF8)a", "the verb (*UTF"],
  ["(?<a-b>c)", "the balancing group"],
  ["(?U)a", "the flag U in (?U) at index 0"],
  ["a{,3}", "write {0,3}"],
  ...[..."hHRGKXNiyE"].map((letter) => [`a\\${letter}`, `the escape \\${letter} at index 1`]),
  [raw`[\Z]`, "not supported in a class"],
  [raw`\x4`, "malformed"],
  [raw`\x{110000}`, "beyond Unicode"],
  [raw`\p{IsGreek}`, raw`the property \p{IsGreek} at index 0`],
  ["[a-z-[aeiou]]", "the class subtraction -[ at index 5"],
  [raw`[\w-[_]]`, "the class subtraction"],
  [raw`\[[a-z&&[^b]]\]`, "the class intersection"],
  ["[a[0-9]_]", "the nested class"],
  ["[[=a=]]", "the nested class"],
  ["[[:letter:]]", "the POSIX class [:letter:] at index 1"],
  [raw`[:alpha:]\Z`, "write [[:alpha:]]"],
  [raw`[\d-a-z]\Z`, "different meanings"],
  [raw`\A[^]*]`, "different meanings"],
  [raw`(?i)[\P{Lu}]`, "different meanings"],
  ["(?P<q>')?a(?P=q)", "(?P=q) to a group that may not have matched at index 10"],
  [raw`\A(?:(a)|b)\1`, "may not have matched"],
  ["(?P<n>a)(?P<n>b)(?P=n)", "the repeated name n"],
  [raw`(a)(?i:\1)`, "only a part of the pattern ignores case"],
  [raw`(a)\2`, "names no group"],
  [raw`\k<n>`, "names no group"],
  [raw`\_\uD83D(?:\uDE00)`, "the half of a surrogate pair at index 2"],
  ["(?P<a…>b)", /^Invalid regular expression: Invalid capture group name/],
  ["a(", "Unterminated group at index 1"],
  ["a[", "Unterminated character class at index 1"],
  ["a)", "closes no group"],
  ["a\\", "ends the pattern"],
  ["*a", "nothing to repeat"],
  ["a{2}{3}", "nothing to repeat"],
  ["a{2,1}", "out of order"],
  ["[b-a]", "out of order"],
])("refuses %j", (pattern, message) => {
  expect(() => readPattern(pattern as string)).toThrow(SyntaxError);
  expect(() => readPattern(pattern as string)).toThrow(message);
});

it("lists each construct once, with its first place", () => {
  expect(readPattern(raw`(?i)\_\_[[:word:]]\z`).constructs).toEqual([
    { name: "the inline flag (?i)", index: 0, portable: undefined },
    { name: raw`the needless escape \_`, index: 4, portable: "_" },
    { name: "the POSIX class [:word:]", index: 9, portable: "0-9A-Z_a-z" },
    { name: raw`the anchor \z`, index: 18, portable: "$" },
  ]);
});

it("does not recurse, and does not let a translation grow without bound", () => {
  expect(() => readPattern(`\\_${"(?:".repeat(30_000)}`)).toThrow("Unterminated group");
  expect(() => readPattern(raw`(?i:\p{Lu})a`.repeat(200))).toThrow("too large");
  expect(() => readPattern(raw`\_[\uD800-\uDBFF]\uDC00`.repeat(200))).toThrow("too large");
});

it("gives the verdicts of RegExp without the u flag on random patterns", () => {
  let seed = 1;
  const below = (limit: number): number => {
    seed = (Math.imul(seed, 1_103_515_245) + 12_345) >>> 0;
    return (seed >>> 8) % limit;
  };
  const join = (parts: readonly string[], most: number): string =>
    Array.from({ length: 1 + below(most) }, () => parts[below(parts.length)]).join("");
  const parts = raw`a b - [a [^b ] ] { } {1} ( ) (?: (?= (?! | * + ? ^ $ . \_ \- \d \W \0 \141 \b \] \\ \cA`.split(" ");
  let compared = 0;
  for (let round = 0; round < 3000; round++) {
    const pattern = join(parts, 7);
    const expected = attempt(() => new RegExp(pattern));
    const actual = attempt(() => regExpOf(pattern));
    if (expected instanceof Error || (actual instanceof Error && /nested|subtraction/.test(actual.message))) continue;
    if (actual instanceof Error) throw actual;
    const texts = Array.from({ length: 12 }, () => join([..."aab-_[]{}1\0\x01\\"], 4));
    const matches = (regExp: RegExp): string => texts.filter((text) => regExp.test(text)).join(" ");
    expect(matches(actual), pattern).toBe(matches(expected));
    compared++;
  }
  expect(compared).toBeGreaterThan(500);
});
