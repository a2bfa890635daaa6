import { compile, createParser } from "keywright";
import { describe, expect, it } from "vitest";
import { integer, issues, parsing, text } from "./support.js";

const declaring = (...names) => ({ properties: Object.fromEntries(names.map((name) => [name, true])) });
const abc = { a: 1, b: 2, c: 3 };

describe.each(["forbidden", "all"])('"%s"', (removeUnknown) => {
  const removing = (schema) => parsing(schema, { removeUnknown });

  it.each([
    [
      { ...declaring("a"), patternProperties: { "^b": true }, additionalProperties: false },
      { a: 1, b: 2 },
    ],
    [
      { allOf: [declaring("a"), declaring("b")], unevaluatedProperties: false },
      { a: 1, b: 2 },
    ],
    [
      { anyOf: [declaring("a"), { ...declaring("c"), required: ["z"] }, declaring("b")], unevaluatedProperties: false },
      { a: 1, b: 2 },
    ],
    [
      { if: declaring("a"), then: declaring("b"), else: declaring("c"), unevaluatedProperties: false },
      { a: 1, b: 2 },
    ],
    [{ ...declaring("a", "b"), allOf: [{ ...declaring("a"), unevaluatedProperties: false }] }, { a: 1 }],
    [{ additionalProperties: false }, {}],
    [{ ...declaring("a"), additionalProperties: integer }, abc],
    [{ ...declaring("a"), additionalProperties: true }, abc],
    [{ ...declaring("a"), unevaluatedProperties: integer }, abc],
    [{ type: "object", properties: {} }, abc],
  ])("under %j leaves %j", (schema, expected) => expect(removing(schema)(abc)).toEqual(expected));

  it.each([
    [{ properties: { a: text }, unevaluatedProperties: false }, { a: 1, z: 1 }, "/a"],
    [{ allOf: [{ properties: { a: text } }], unevaluatedProperties: false }, { a: 1, z: 1 }, "/a"],
    [{ additionalProperties: text }, { a: 1 }, "/a"],
    [{ properties: { a: false } }, { a: 1 }, "/a"],
    [{ prefixItems: [true], unevaluatedItems: false }, [1, 2], "/1"],
  ])("under %j hides no mistake in %j", (schema, data, place) => {
    expect(removing(schema)(data)).toEqual(issues(expect.stringContaining(place)));
  });
});

it('"forbidden" leaves what is only undeclared', () => {
  expect(parsing(declaring("a"), { removeUnknown: "forbidden" })(abc)).toBe(abc);
});

describe('"all"', () => {
  const stripping = (schema) => parsing(schema, { removeUnknown: "all" });
  const inner = (...names) => ({ properties: { inner: declaring(...names) } });

  it.each([
    [declaring("a"), { a: 1 }],
    [
      { ...declaring("a"), required: ["b"] },
      { a: 1, b: 2 },
    ],
    [
      { ...declaring("a"), dependentRequired: { a: ["b"] } },
      { a: 1, b: 2 },
    ],
    [{ ...declaring("a"), not: { required: ["c"] } }, { a: 1 }],
    [{ oneOf: [{ ...declaring("c"), required: ["z"] }, declaring("a")] }, { a: 1 }],
    [{ anyOf: [declaring("a"), declaring("b")] }, { a: 1, b: 2 }],
    [
      { if: { properties: { a: text } }, then: declaring("c"), else: declaring("b") },
      { a: 1, b: 2 },
    ],
    [{ anyOf: [{ ...declaring("a"), maxProperties: 1 }, text] }, { a: 1 }],
  ])("under %j leaves %j", (schema, expected) => expect(stripping(schema)(abc)).toEqual(expected));

  it.each([
    { allOf: [inner("a"), inner("b")] },
    { ...inner("a"), anyOf: [text, inner("b")] },
    { ...inner("a"), dependentSchemas: { inner: inner("b") } },
    { anyOf: [inner("a"), inner("b")] },
  ])("adds up what %j declares for a child", (schema) => {
    expect(stripping(schema)({ inner: abc })).toEqual({ inner: { a: 1, b: 2 } });
  });
});

describe("emptyAsAbsent", () => {
  const options = { emptyAsAbsent: true, defaults: true, coerce: true };

  it("drops empty properties at any depth, but no items and no blanks", () => {
    expect(parsing({}, options)({ a: "", b: " ", c: ["", { d: "" }] })).toEqual({ b: " ", c: ["", {}] });
  });

  it("comes before required, defaults and unions", () => {
    const parse = parsing(
      { anyOf: [{ properties: { age: integer, size: { default: 1 } }, required: ["name"] }] },
      options,
    );
    expect(parse({ name: "Ada", age: "", size: "" })).toEqual({ name: "Ada", size: 1 });
    expect(parse({ name: "" })).toEqual(issues('(root): is missing the required property "name"'));
  });

  it("returns data as it is if the default is empty too", () => {
    const data = { note: "" };
    expect(parsing({ properties: { note: { default: "" } }, required: ["note"] }, options)(data)).toBe(data);
  });

  it("leaves files and dates as they are", () => {
    const data = { file: new File([], ""), date: new Date(0), note: "" };
    const { file, date } = createParser(compile({}), options).assert(data);
    expect([file === data.file, date === data.date]).toEqual([true, true]);
  });
});
