import { compile, explain, LimitError, SchemaError } from "keywright";
import { boundedRegExp, linearRegExp } from "keywright/linear";
import { describe, expect, it } from "vitest";
import { engines } from "../../../../test/support/conformance.js";

const NESTED = "^(?=a)(a+)+$";
const nearMatch = (length) => `${"a".repeat(length)}!`;
const matches = (source, text, steps?) => boundedRegExp({ steps })(source).test(text);

describe("boundedRegExp", () => {
  it.each([
    ["resets captures in each round", "^(?:(a)|b)*\\1$", ["ab", "baa"], ["aba", "a"]],
    ["refuses an empty round", "^(?:(a)|b?)*\\1c$", ["aac", "bc"], ["ac"]],
    ["allows an empty round below the minimum", "^(?:(a)|b?){2}\\1c$", ["ac"], ["aaaac"]],
    ["reads a look-behind backwards", "(?<=(\\d+)(\\d+))-\\1$", ["123-1"], ["123-12"]],
    ["reads a reference backwards", "(?<=\\1(a))b", ["aab"], ["ab"]],
    ["takes unset and forward references as empty", "^\\2(a\\1)(b)?\\2$", ["a", "abb"], ["aa", "ab"]],
    ["does not go back into a look-ahead", "^(?=(a+))\\1a", [], ["aa"]],
    ["forgets the captures of a negative look-ahead", "^(?!(a)b)\\1a$", ["a"], ["aa"]],
    ["knows names", "^(?<q>['\"]).*\\k<q>$", ["'a'"], ["'a\""]],
    ["folds the case of a reference", "(?i)^(.+)\\1$", ["sſ", "𐐀𐐨", "ßẞ"], ["iı", "ßss"]],
    [
      "keeps a pair whole in a reference",
      "^(\\ud83d)-\\1|(?<=\\2-(\\ude00))$",
      ["\ud83d-\ud83d"],
      ["\ud83d-😀", "😀-\ude00"],
    ],
    ["keeps a pair whole when it gives back", "^.*(?<!^)(?!$)", ["ab"], ["😀"]],
    ["reads Python's syntax", "\\A(?P<n>[0-9]+)-(?P=n)\\Z", ["12-12"], ["12-1"]],
    ["runs what is too large for RE2", "^(?:(a{1000}){1000}|b)$", ["b"], ["aa"]],
  ])("%s", (_, source, matching, others) => {
    expect([...matching, ...others].filter(boundedRegExp()(source).test)).toEqual(matching);
  });

  it("takes no steps for what runs in linear time", () => {
    expect(matches("^(a+)+$", nearMatch(10_000), 1)).toBe(false);
    expect(matches("^(a{1,500})+$", nearMatch(50), 1)).toBe(false);
  });

  it("counts steps where a large pattern meets a long text", () => {
    expect(matches("^.{1,5000}", nearMatch(100_000))).toBe(true);
    expect(() => matches("^(a{1,500})+$", nearMatch(100_000), 1000)).toThrow(LimitError);
  });

  it.each([
    "^(?=.*[a-z])(?=.*[A-Z])(?=.*\\d)(?=.*\\W)(?!.*\\s).{8,}$",
    "^(?!.*\\.\\.).*$",
    "^(?:(?!\\.\\.).)*$",
    "^(.).*?\\1$",
  ])("gives the verdict of %s on a million characters", (source) => {
    expect(matches(source, `aA1!${"x".repeat(1_000_000)}a`)).toBe(true);
  });

  const groups = Array.from({ length: 300 }, (_, index) => index + 1);
  it.each([
    ["backtracking", NESTED, nearMatch(30)],
    ["each start", "(?=b)", "a".repeat(20_000)],
    ["a long run", "^(?=a*)", "a".repeat(20_000)],
    ["a long reference", "^(a{1000})\\1*", "a".repeat(20_000)],
    ["clearing captures", `^(?:a|${"(b)".repeat(300)})*\\${groups.join("\\")}`, "a".repeat(100)],
    ["looking in classes", "^(?=\\p{L}*)", "é".repeat(4000)],
    ["empty rounds", "(){99999999999}", ""],
  ])("counts %s", (_, source, text) => {
    expect(() => matches(source, text, 10_000)).toThrow(LimitError);
  });

  it("names the limit, the pattern and the option", () => {
    const message = `The pattern "${NESTED}" backtracks too much: boundedRegExp's steps is 1000.`;
    expect(() => matches(NESTED, nearMatch(30), 1000)).toThrow(expect.objectContaining({ limit: "steps", message }));
    expect(() => matches(`${NESTED}|\u001b${"b".repeat(9999)}`, nearMatch(30), 1000)).toThrow(/^[ -~…]{200,300}$/);
  });

  it("gives each text all the steps, as long as none goes past them", () => {
    const { test } = boundedRegExp({ steps: 20_000 })(NESTED);
    for (let round = 0; round < 50; round++) expect(test(nearMatch(10))).toBe(false);
  });

  it("gives fewer steps after texts that went past them, until the code yields", async () => {
    const { test } = boundedRegExp({ steps: 100_000 })(NESTED);
    for (let round = 0; round < 10; round++) expect(() => test(nearMatch(30))).toThrow(LimitError);
    expect(test(nearMatch(10))).toBe(false);
    for (let length = 31; length < 40; length++) expect(() => test(nearMatch(length))).toThrow(LimitError);
    expect(() => test(nearMatch(10))).toThrow("halved");
    expect(test("a".repeat(10_000))).toBe(true);
    await Promise.resolve();
    expect(test(nearMatch(10))).toBe(false);
  });

  it.each(["(", "(?:", "(?=", "(?<="])("takes %s nested 1,000 deep, and refuses more", (open) => {
    const nest = (depth) => `${open.repeat(depth)}a${")".repeat(depth)}`;
    expect(["a", "b"].filter(boundedRegExp()(nest(1000)).test)).toEqual(["a"]);
    for (const regExp of [boundedRegExp(), linearRegExp]) {
      expect(() => compile({ pattern: nest(10_000) }, { regExp })).toThrow("nested more than 1000 deep");
    }
  });

  it("refuses thousands of named groups", () => {
    const source = Array.from({ length: 4000 }, (_, index) => `(?<n${index}>)`).join("");
    expect(() => boundedRegExp()(source)).toThrow("too many named groups");
  });

  it.each([
    [{ steps: 0 }, '"steps" must be a positive integer or Infinity, not 0'],
    [{ steps: 1.5 }, "not 1.5"],
    [{ steps: Number.NaN }, "not NaN"],
    [{ steps: "9" }, 'not "9"'],
    [{ steps: null }, "not null"],
    [{ step: 9 }, 'There is no option "step"'],
    [9, "must be an object"],
    [null, "must be an object"],
    ["^a$", "write regExp: boundedRegExp()"],
  ])("refuses the options %j", (options, message) => {
    expect(() => boundedRegExp(options)).toThrow(TypeError);
    expect(() => boundedRegExp(options)).toThrow(message);
  });

  it("takes Infinity", () => {
    expect(matches(NESTED, nearMatch(10), Number.POSITIVE_INFINITY)).toBe(false);
  });
});

describe.each(engines)("a compiler with boundedRegExp, %s", (engine) => {
  const build = (schema) => compile(schema, { regExp: boundedRegExp({ steps: 5000 }), engine });
  const pattern = { pattern: NESTED };
  const hostile = nearMatch(30);

  it("refuses a malformed pattern, and says so if the call is forgotten", () => {
    expect(() => build({ pattern: "(" })).toThrow(SchemaError);
    expect(() => compile(pattern, { regExp: boundedRegExp, engine })).toThrow("write regExp: boundedRegExp()");
  });

  it.each([
    [pattern, hostile],
    [{ not: pattern }, hostile],
    [{ if: pattern, then: false }, hostile],
    [{ anyOf: [pattern, { maxLength: 1 }] }, hostile],
    [{ oneOf: [pattern, { minLength: 1 }] }, hostile],
    [{ contains: pattern }, [hostile]],
    [{ propertyNames: pattern }, { [hostile]: 1 }],
    [{ patternProperties: { [NESTED]: false } }, { [hostile]: 1 }],
    [{ patternProperties: { [NESTED]: true }, additionalProperties: false }, { [hostile]: 1 }],
    [{ patternProperties: { [NESTED]: true }, unevaluatedProperties: false }, { [hostile]: 1 }],
  ])("gives no verdict where %j depends on the pattern", (schema, data) => {
    const { isValid, validate, assert, iterErrors, evaluate } = build(schema);
    for (const method of [isValid, validate, assert, evaluate, (data) => [...iterErrors(data)]]) {
      expect(() => method(data)).toThrow(LimitError);
    }
  });

  it.each([pattern, { not: pattern }, { anyOf: [pattern, { maxLength: 1 }] }, { if: pattern, else: false }])(
    "reports the other mistakes, and none for a text that %j leaves undecided",
    (schema) => {
      const { isValid, validate, iterErrors } = build({ items: { type: "string", ...schema } });
      const data = [1, hostile, 2];
      expect(isValid(data)).toBe(false);
      for (const issues of [validate(data).errors, explain(validate(data).errors), [...iterErrors(data)]]) {
        expect([...new Set(issues.map(({ instanceLocation }) => instanceLocation))]).toEqual(["/0", "/2"]);
      }
    },
  );

  it("gives no wrong verdict where a name in the schema is hostile", () => {
    const { isValid } = build({
      patternProperties: { [NESTED]: true },
      anyOf: [{ properties: { [hostile]: true } }, { required: ["b"] }],
      unevaluatedProperties: false,
    });
    // The generator tries patterns on names, so it may meet the limit.
    for (const name of ["a", "c", "a", "c"]) {
      let outcome: unknown;
      try {
        outcome = isValid({ [name]: 1 });
      } catch (error) {
        outcome = error;
      }
      expect(outcome).toBeOneOf([name === "a", expect.any(LimitError)]);
    }
  });
});
