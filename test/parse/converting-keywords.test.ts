import { compile, createParser, defineKeyword } from "keywright";
import { exactNumbers } from "keywright/exact";
import { expect, it } from "vitest";
import { EVERYTHING, integer, issues, parsing, text } from "./support.js";

const converting = (appliesTo, convert, validate = () => true) => defineKeyword({ appliesTo, convert, validate });
const keywords = {
  trim: converting(
    "string",
    (given) => given.trim(),
    (given) => given === given.trim(),
  ),
  lower: converting("string", (given) => given.toLowerCase()),
  split: converting("string", (given, separator) => given.split(separator)),
  suffix: converting("string", (given, suffix, context) => given + (context ?? suffix)),
  round: converting("number", (given) => Math.round(given * 10) / 10),
  forgetful: converting("string", () => undefined),
  late: converting("string", async (given) => given),
};
const using = (schema, options = EVERYTHING) => parsing(schema, options, { keywords });

it("converts valid values too, without any option, and only of the types that it applies to", () => {
  expect(using({ items: { lower: true } }, {})(["A", 1, ["B"]])).toEqual(["a", 1, ["B"]]);
});

it("runs before coercion, and on what coercion makes", () => {
  expect(using({ ...integer, trim: true })(" 5 ")).toBe(5);
  expect(using({ type: "array", split: ",", items: { ...integer, trim: true } })("1, 2")).toEqual([1, 2]);
  expect(using({ type: "number", round: true })("1.26")).toBe(1.3);
});

it("converts only for the branch that wins", () => {
  const parse = using({
    anyOf: [{ type: "array", split: ",", items: integer }, { const: "a,b" }, { enum: ["x"], trim: true }],
  });
  expect(["1,2", "a,b", " x"].map((data) => parse(data))).toEqual([[1, 2], "a,b", "x"]);
});

it("is passed over where it would make a valid value invalid", () => {
  expect(using({ items: { lower: true, pattern: "^[A-Za]" } })(["A", "B"])).toEqual(["a", "B"]);
  expect(using({ trim: true, minLength: 2 })(" a ")).toEqual(issues("(root): must be at least 2 characters long"));
});

it("is passed over if it never comes to an end", () => {
  expect(using({ suffix: "!" })("a")).toBe("a");
});

it("gets the context", () => {
  expect(using({ suffix: "!", maxLength: 2 })("a", "?")).toBe("a?");
});

it("can make a property empty, and so absent", () => {
  const parse = using(
    { properties: { name: { ...text, trim: true, default: "none" } } },
    { defaults: true, emptyAsAbsent: true },
  );
  expect(parse({ name: "  " })).toEqual({ name: "none" });
});

it("gets only its own types beside exact numbers", () => {
  expect(parsing({ items: { round: true } }, {}, { keywords, plugins: [exactNumbers()] })([1.26, "a", 5n])).toEqual([
    1.3,
    "a",
    5n,
  ]);
});

it.each([
  ["forgetful", "undefined"],
  ["late", "a promise"],
])("%s is an error that names it", (name, what) => {
  expect(() => using({ [name]: true })("a")).toThrow(
    `The keyword "${name}" must return a value from convert, not ${what}.`,
  );
});

it("is never called by a validator", () => {
  const validator = compile({ lower: true }, { keywords });
  expect([validator.assert("A"), createParser(validator).assert("A")]).toEqual(["A", "a"]);
});

it("must be a function", () => {
  expect(() => converting("string", "trim")).toThrow("convert must be a function");
});
