import { createCompiler as createKernel } from "@keywright/core/minimal";
import { compile, createParser, defineKeyword, draft2020, LimitError, ValidationError } from "keywright";
import { describe, expect, it } from "vitest";
import { nest } from "../../fixtures/large-values.js";
import { EVERYTHING, integer, issues, parsing, text } from "./support.js";

const schema = { properties: { n: integer, size: { default: 1 } }, additionalProperties: false };

it("does nothing without options", () => {
  const [valid, invalid] = [{ n: 5 }, { n: "5", other: "" }];
  const validator = compile(schema);
  const { parse } = createParser(validator);
  expect(parse(valid).value).toBe(valid);
  expect(parse(invalid).errors.map(String)).toEqual(validator.validate(invalid).errors.map(String));
});

it("has methods that work unbound and as callbacks", async () => {
  const { parse, assert, parseAsync, "~standard": standard } = createParser(compile(schema), EVERYTHING);
  const [data, value] = [[{ n: "5" }, { n: "5" }], { n: 5, size: 1 }];
  const result = { valid: true, value, errors: [] };
  expect(data.map(parse)).toEqual([result, result]);
  expect(data.map(assert)).toEqual([value, value]);
  expect(await Promise.all(data.map(parseAsync))).toEqual([result, result]);
  expect(data.map(standard.validate)).toEqual([{ value }, { value }]);
  expect(() => assert({ n: "x" })).toThrow(ValidationError);
  expect(standard.validate({ n: "x" })).toEqual({
    issues: [{ path: ["n"], message: "must be an integer, not a string" }],
  });
});

it("takes a validator of the kernel", () => {
  expect(createParser(createKernel({ plugins: [draft2020()] }).compile(schema), EVERYTHING).assert({ n: "5" })).toEqual(
    { n: 5, size: 1 },
  );
});

it("shares what needs no change", () => {
  const data = [{ n: "5" }, { n: 5, size: [] }];
  const value = parsing({ items: schema })(data);
  expect([value === data, value[0] === data[0], value[1] === data[1]]).toEqual([false, false, true]);
});

it.each(["__proto__", "constructor", "toString"])("takes %s for an ordinary key", (name) => {
  const holding = (value) => JSON.parse(`{"${name}":${JSON.stringify(value)}}`);
  const parse = parsing({ properties: holding({ default: holding({ polluted: 1 }), properties: { n: integer } }) });
  const expectOwn = (value, expected) => {
    expect(JSON.stringify(value)).toBe(JSON.stringify(expected));
    expect(Object.getPrototypeOf(value)).toBe(Object.prototype);
  };
  expectOwn(parse({}), holding(holding({ polluted: 1 })));
  expectOwn(parse(holding({ n: "5" })), holding({ n: 5 }));
  expectOwn(parsing({ additionalProperties: false })(holding({})), {});
  expectOwn(parsing({}, { emptyAsAbsent: true })(holding({ a: "" })), holding({}));
});

it("reads only own properties", () => {
  expect(parsing(schema)(Object.create({ n: "5", size: 2 }))).toStrictEqual({ size: 1 });
});

it.each([
  [[{}], "Expected a validator"],
  [[compile({}), null], "must be an object, not null"],
  [[compile({}), { useDefaults: true }], 'has no option "useDefaults". The options are defaults, coerce'],
  [[compile({}), { coerce: "array" }], 'The option "coerce" must be true, false or a function, not "array".'],
  [[compile({}), { removeUnknown: true }], 'must be "forbidden", "all" or false, not true.'],
])("refuses wrong arguments (%#)", (given, message) => expect(() => createParser(...given)).toThrow(message));

describe("limits", () => {
  const lists = { properties: { n: integer, next: { $ref: "#" } } };
  const limited = (limits, options = EVERYTHING) => createParser(compile(lists, { limits }), options).parse;
  const chain = (depth) => nest(depth, {}, (next) => ({ n: "5", next }));

  it("maxDepth bounds the walk", () => {
    expect(limited({ maxDepth: 20 })(chain(20)).valid).toBe(true);
    expect(() => limited({ maxDepth: 20 })(chain(21))).toThrow(LimitError);
  });

  it.each([EVERYTHING, { emptyAsAbsent: true }])("circular data is refused under %j", (options) => {
    const circle = { n: "5" };
    circle.next = circle;
    expect(() => limited({ maxDepth: 50 }, options)(circle)).toThrow(LimitError);
  });

  it("maxErrors cuts the issues", () => {
    const result = createParser(compile({ items: integer }, { limits: { maxErrors: 2 } }), EVERYTHING).parse([
      "1",
      "a",
      "b",
      "c",
    ]);
    expect([result.errors.map(({ instanceLocation }) => instanceLocation), result.truncated]).toEqual([
      ["/1", "/2"],
      true,
    ]);
  });

  it("a reference loop that the validator does not reach is no error", () => {
    const parse = parsing({ anyOf: [{ properties: { a: true } }, { $ref: "#" }] }, { removeUnknown: "all" });
    expect(parse({ a: 1 })).toEqual({ a: 1 });
  });
});

it("tells a keyword that reads its place where the value will stand", () => {
  const sameAs = defineKeyword({ readsPlace: true, validate: (value, name, { parent }) => value === parent[name] });
  const again = { anyOf: [{ type: "null" }, { ...integer, sameAs: "pin" }] };
  const parse = parsing(
    { items: { properties: { pin: integer, again, guess: { default: 1, sameAs: "pin" } } } },
    EVERYTHING,
    { keywords: { sameAs } },
  );
  expect(parse([{ pin: "1", again: "1" }, { pin: 2 }])).toEqual([{ pin: 1, again: 1, guess: 1 }, { pin: 2 }]);
  expect(parse([{ pin: "1", again: "2" }])).toEqual(issues(expect.stringContaining("/0/again")));
});

describe("with asynchronous keywords", () => {
  function parserFor(one) {
    const asked = [];
    const known = defineKeyword({
      async: true,
      async validate(value, _, { context = ["ada", 7] }) {
        asked.push(value);
        return typeof value === "object" || context.includes(value);
      },
    });
    return { asked, ...createParser(compile(one, { keywords: { known } }), EVERYTHING) };
  }

  it("checks each converted value once, and not the data as it came", async () => {
    const { parseAsync, asked } = parserFor({
      known: true,
      properties: { id: { ...integer, known: true }, size: { default: 1 } },
    });
    expect((await parseAsync({ id: "7" })).value).toEqual({ id: 7, size: 1 });
    expect(asked).toEqual([{ id: 7, size: 1 }, 7]);
  });

  it("waits for the answers that choose a branch, a consequence or a default", async () => {
    const { parseAsync } = parserFor({
      properties: { who: { anyOf: [{ ...text, known: true }, integer] }, owner: { known: true, default: "ada" } },
      if: { properties: { who: { known: true } } },
      else: { properties: { guest: { default: true } } },
    });
    expect((await parseAsync({ who: "ada" })).value).toEqual({ who: "ada", owner: "ada" });
    expect((await parseAsync({ who: "5" }, { context: [] })).value).toEqual({ who: 5, guest: true });
  });

  it("lists the issues that are left", async () => {
    const parser = parserFor({ properties: { a: { ...integer, known: true }, b: integer, c: integer } });
    const data = { a: "8", b: "1", c: "x" };
    expect((await parser.parseAsync(data)).errors.map(({ instanceLocation }) => instanceLocation)).toEqual([
      "/a",
      "/c",
    ]);
    expect(parser.asked).toEqual([8]);
    expect((await parser["~standard"].validate(data)).issues.map(({ path }) => path)).toEqual([["a"], ["c"]]);
  });

  it("refuses the synchronous methods, and heeds a signal", async () => {
    const { parse, assert, parseAsync, asked } = parserFor({ known: true });
    for (const method of [parse, assert]) expect(() => method(1)).toThrow(/"known".*asynchronous/);
    await expect(parseAsync(1, { signal: AbortSignal.abort(new Error("stop")) })).rejects.toThrow("stop");
    expect(asked).toEqual([]);
  });
});
