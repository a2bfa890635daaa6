import fc from "fast-check";
import { createCompiler, SchemaError } from "keywright";
import { linearRegExp } from "keywright/linear";
import { describe, expect, it } from "vitest";
import { hasCorpus } from "../../../fixtures/corpus/files.js";
import { loadSuite } from "../../../fixtures/corpus/suite.js";
import { standardDrafts } from "../../../fixtures/groups.js";
import { builtIn } from "../../../test/support/built-in-pattern.js";
import { engines } from "../../../test/support/conformance.js";
import { readPattern } from "./patterns/read-pattern.js";

const builtInFor = (written) => builtIn(readPattern(written));

describe("linearRegExp", () => {
  it.each([
    ["^\\s$", ["\u00a0", "\ufeff", "\v", "\u2028", "\u3000"], ["\u0085", "\u180e", "a"]],
    ["^[^\\S]$", ["\u00a0"], ["a", "😀"]],
    ["^\\d\\w$", ["1_"], ["٣a", "1é"]],
    ["^.$", ["a", "😀", "\u0085", "\ud800"], ["\n", "\r", "\u2028", "\u2029"]],
    ["^a$", ["a"], ["a\n", "\na"]],
    ["^[^]$|[]", ["\n"], ["", "ab"]],
    ["^\\p{Script=Greek}\\P{Letter}$", ["α1"], ["a1", "αa"]],
    ["^[[:alpha:]]$", ["b"], ["a]"]],
    ["\\Aa\\z", ["a"], ["Aaz"]],
    ["^[\\p{L}\\_]+$", ["é_"], ["{}"]],
    ["^\\-.$", ["-😀"], ["-😀a"]],
    ["(?m)^b$", ["a\nb\nc", "b"], ["ab", "a\rb"]],
    ["(?i)^(on|off)$", ["ON", "oFf"], ["o"]],
    ["(?i)^[j-t]ß𐐀$", ["\u212aẞ𐐨", "ſß𐐀"], ["kss𐐀", "ıß𐐀"]],
    ["(?i)^[^k]\\W$", ["a-"], ["K-", "\u212a-", "aſ", "as"]],
    ["(?i)^\\p{Ll}$", ["a", "A"], ["1"]],
    ["(?i)a\\b", ["A-", "Aé"], ["Aſ", "a\u212a"]],
    ["\\ud83d", ["\ud83da"], ["😀"]],
    ["a\\ud83d|\\ude00b", ["a\ud83d"], ["a😀b"]],
    ["^\\ud83d[\\ude00]", [], ["😀"]],
    ["^\\cJ\\0[\\b]\\u{1F600}$", ["\n\0\b😀"], []],
  ])("keeps the meaning of %s", (source, matching, others) => {
    expect([...matching, ...others].filter(linearRegExp(source).test)).toEqual(matching);
    expect([...matching, ...others].filter(builtInFor(source))).toEqual(matching);
  });

  it.each([
    [0, 2048],
    [1, 1001],
    [999, 2000],
    [1500, 1500],
    [2500, 4100],
    [1200, ""],
    [1, 65_535],
  ])("counts from %s to %s, past the limit of RE2", (min, max) => {
    const { test } = linearRegExp(`^.{${min},${max}}$`);
    for (const length of [min, max || 5000, 1000, 2000].flatMap((edge) => [Math.max(0, edge - 1), edge, edge + 1])) {
      expect(test("a".repeat(length)), `${length}`).toBe(length >= min && length <= (max || 9999));
    }
  });

  it("leaves no gap in a count that is split", () => {
    const { test } = linearRegExp("^(?:a{1,100}b){3,47}$");
    const counts = Array.from({ length: 60 }, (_, count) => count);
    expect(counts.filter((count) => test("ab".repeat(count)))).toEqual(counts.slice(3, 48));
  });

  it("nests counts", () => {
    const { test } = linearRegExp("^(?:[a-z]{1,63}\\.){1,127}$");
    expect([0, 1, 15, 16, 127, 128].filter((labels) => test("abc.".repeat(labels)))).toEqual([1, 15, 16, 127]);
  });

  it("agrees with RegExp on random patterns", () => {
    const atom = fc.constantFrom(
      ..."aab-_ é😀.^$]{}\n",
      ...["\\d", "\\D", "\\s", "\\S", "\\w", "\\W", "\\b", "\\B", "\\p{L}", "\\P{Ll}", "\\-", "\\.", "\\_", "\\n"],
      ...["\\ud83d", "\\ude00", "\\u{1f600}", "\\x41", "\\cA", "\\c", "\\0", "\\12", "\\8", "\\k", "A"],
    );
    const member = fc.oneof(atom, fc.constantFrom("a-z", "\\0-\\uffff", "\\ud800-\\udbff", "\\w-a", "["));
    const set = fc.tuple(fc.constantFrom("[", "[^"), fc.array(member, { maxLength: 3 }));
    const quantifier = fc.constantFrom("", "", "", "", "*", "+", "?", "*?", "{2}", "{0}", "{0,2}", "{1,}", "{,1}");
    const { pattern } = fc.letrec((tie) => ({
      term: fc.oneof(
        { maxDepth: 3 },
        { arbitrary: atom, weight: 4 },
        set.map(([open, members]) => `${open}${members.join("")}]`),
        fc.tuple(fc.constantFrom("(", "(?:"), tie("pattern")).map(([open, inner]) => `${open}${inner})`),
      ),
      sequence: fc.array(fc.tuple(tie("term"), quantifier), { maxLength: 3 }).map((terms) => terms.flat().join("")),
      pattern: fc.array(tie("sequence"), { minLength: 1, maxLength: 2 }).map((parts) => parts.join("|")),
    }));
    const unit = fc.constantFrom(..."aaabA1_- é😀\n\r\u2028\u00a0\0]{", "\ud83d", "\ude00");
    const texts = fc.array(fc.string({ unit, maxLength: 4 }), { minLength: 20, maxLength: 20 });
    const outcome = (compile, source, texts) => {
      try {
        return texts.map(compile(source));
      } catch (error) {
        return error instanceof SyntaxError ? "malformed" : error;
      }
    };
    fc.assert(
      fc.property(pattern, fc.boolean(), texts, (inner, anchored, texts) => {
        const source = anchored ? `^(?:${inner})$` : inner;
        expect(outcome((source) => linearRegExp(source).test, source, texts)).toEqual(
          outcome(builtInFor, source, texts),
        );
      }),
      { seed: 1, numRuns: 1000 },
    );
  });
});

describe.each(engines)("a compiler with linearRegExp, %s", (engine) => {
  const compiler = (options = {}) => createCompiler({ ...options, regExp: linearRegExp, engine });

  it.each([
    ["a(?=b)", "lookahead at index 1"],
    ["(?<!a)b", "lookbehind at index 0"],
    ["(a)\\1", "back-reference at index 3"],
    ["(?<x>a)\\k<x>", "back-reference"],
    ["((a{1000}){1000}){1000}", "too large"],
    ["(){99999999999}", "too large"],
    ["(?i)\\_(?=b)", 'lookahead "(?=b)" in its ECMAScript form'],
    ["(?P<x>a)(?P=x)", "boundedRegExp can run it"],
    ["(", "cannot be used"],
  ])("refuses %s", (pattern, reason) => {
    for (const schema of [{ pattern }, { patternProperties: { [pattern]: true } }]) {
      expect(() => compiler().compile(schema)).toThrow(SchemaError);
      expect(() => compiler().compile(schema)).toThrow(reason);
    }
  });

  it.skipIf(!hasCorpus("test-suite"))("passes the official cases about patterns", () => {
    const groups = standardDrafts
      .flatMap((draft) => [...loadSuite(draft, "required"), ...loadSuite(draft, "optional")])
      .filter(({ path }) => /pattern|regex/.test(path))
      .flatMap((file) => file.groups);
    expect(groups.length).toBeGreaterThan(100);
    for (const { description, schema, tests, options } of groups) {
      const { isValid } = compiler(options).compile(schema);
      expect(
        tests.filter(({ data, valid }) => isValid(data) !== valid),
        description,
      ).toEqual([]);
    }
  });
});
