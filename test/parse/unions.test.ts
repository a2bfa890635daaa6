import { compile, createParser } from "keywright";
import { describe, expect, it } from "vitest";
import { nest } from "../../fixtures/large-values.js";
import { EVERYTHING, integer, issues, parsing, text } from "./support.js";

const record = (properties, rest = {}) => ({ type: "object", properties, ...rest });
const marked = (mark, properties, rest?) => record({ ...properties, [mark]: { default: true } }, rest);
const closed = { additionalProperties: false };

describe.each(["anyOf", "oneOf"])("%s", (keyword) => {
  const union = (...branches) => parsing({ [keyword]: branches });

  it("lets a branch that takes the value as it is win", () => {
    expect(union(integer, text)("5")).toBe("5");
    expect(union(marked("first", { a: integer }), marked("second", { a: text }))({ a: "5" })).toEqual({
      a: "5",
      second: true,
    });
    expect(union(record({ a: true }, closed), record({ b: true }, { required: ["b"] }))({ a: 1, b: 2 })).toEqual({
      a: 1,
      b: 2,
    });
  });

  it("else takes the fewest changes, and applies only the winner's", () => {
    const parse = union(marked("first", { a: integer, b: integer }), marked("second", { a: text, b: integer }));
    expect(parse({ a: "1", b: "2" })).toEqual({ a: "1", b: 2, second: true });
    expect(union({ type: "array", items: integer }, integer)("5")).toBe(5);
  });

  it("counts removed keys and required defaults as changes, but not other defaults", () => {
    const many = record({ a: integer, b: text, x: { default: 1 }, y: { default: 1 } });
    expect(union(record({ a: integer }, closed), many)({ a: "1", b: "" })).toEqual({ a: 1, b: "", x: 1, y: 1 });
    const needy = record({ a: text, x: { default: 1 }, y: { default: 1 } }, { required: ["x", "y"] });
    expect(union(needy, record({ a: integer }))({ a: "1" })).toEqual({ a: 1 });
  });

  it("takes the earlier on a tie", () => {
    expect(union({ type: "array", items: text }, integer)("5")).toEqual(["5"]);
    expect(union(integer, { type: "array", items: text })("5")).toBe(5);
  });

  it("puts a matching tag before the fewest changes, also one that has to be converted", () => {
    const parse = union(
      record({ a: text, b: text }, closed),
      record({ version: { const: 2 }, a: integer, b: integer }),
    );
    expect(parse({ version: "2", a: "1", b: "2" })).toEqual({ version: 2, a: 1, b: 2 });
  });

  it("is decided on what its siblings convert and fill in", () => {
    const kind = (name, rest) => record({ kind: { const: name }, ...rest }, { required: ["kind"] });
    const branches = [kind("a", { n: { maximum: 1 } }), kind("b", { n: { minimum: 2 }, m: { type: "boolean" } })];
    const parse = parsing({ properties: { kind: { default: "b" }, n: integer }, [keyword]: branches });
    expect(parse({ n: "2", m: "true" })).toEqual({ kind: "b", n: 2, m: true });
  });

  it("converts for the likely branch where none can pass, so that only mistakes are left", () => {
    const parse = union(
      { type: "null" },
      record({ z: text }, { required: ["z", "y"] }),
      record({ n: integer, m: integer }),
    );
    expect(parse({ n: "5", m: "x" })).toEqual(issues("/m: must be an integer, not a string"));
    expect(union({ ...integer, minimum: 10 }, { const: "auto" })("5")).toEqual(
      issues(expect.stringContaining("at least 10")),
    );
  });

  it("lets no failing branch remove what is wrong for another", () => {
    const parse = union(
      record({ a: true }, { ...closed, required: ["z"] }),
      record({ b: integer, c: integer, d: integer }),
    );
    expect(parse({ a: 1, b: "x" })).toHaveProperty("issues");
    expect(
      union(record({ a: true }, { ...closed, minProperties: 2 }), record({ b: integer }))({ a: 1, b: "x" }),
    ).toHaveProperty("issues");
  });

  it("makes no list that would only move the mistake", () => {
    expect(union(integer, { type: "array", items: integer })("x")).toEqual(issues(expect.stringMatching(/^\(root\)/)));
  });
});

it("anyOf takes the defaults of the first branch that passes", () => {
  const branches = [
    marked("first", {}),
    marked("second", { kind: { const: 1 } }),
    marked("third", { kind: { const: 2 } }),
  ];
  expect(parsing({ anyOf: [...branches.slice(1), branches[0]] })({ kind: 2 })).toEqual({ kind: 2, third: true });
});

it("oneOf passes over a conversion that two branches would take", () => {
  expect(parsing({ oneOf: [integer, { type: "number" }, { type: "array", items: integer }] })("5")).toEqual([5]);
});

it("makes a list of its own for each place", () => {
  const [first, second] = parsing({ items: { anyOf: [{ type: "null" }, { type: "array" }] } })(["a", "a"]);
  expect([first, second, first === second]).toEqual([["a"], ["a"], false]);
});

describe("nested unions", () => {
  const branch = (name) => record({ next: { $ref: "#" }, [name]: integer }, { required: [name] });
  const { parse } = createParser(compile({ anyOf: [branch("a"), branch("b")] }), EVERYTHING);
  const chain = (depth, a, end) => nest(depth, end, (next) => ({ next, a, b: "1" }));

  it("are converted down to the end, past the depth at which work is postponed", () => {
    expect(parse(chain(150, "1", { b: "1" })).value).toEqual(chain(150, 1, { b: 1 }));
  });

  it("end where the mistake is at the bottom", () => {
    expect(parse(chain(40, "1", { b: "x" })).valid).toBe(false);
  });

  it("convert an object once that the data holds in 2^40 places", () => {
    const lists = compile({ anyOf: [{ type: "array", items: { $ref: "#" } }, record({ n: integer })] });
    let value = createParser(lists, EVERYTHING).assert(nest(40, { n: "1" }, (one) => [one, one]));
    while (Array.isArray(value)) value = value[1];
    expect(value).toEqual({ n: 1 });
  });

  it("whose branches convert different properties share their work", () => {
    const levels = Array.from({ length: 40 }, (_, index) => ({
      anyOf: ["a", "b"].map((name) => ({ properties: { [name + index]: integer }, $ref: `#/$defs/${index}` })),
    }));
    const data = (a) =>
      Object.fromEntries(
        levels.flatMap((_, index) => [
          [`a${index}`, a],
          [`b${index}`, "1"],
        ]),
      );
    expect(parsing({ $defs: { ...[{}, ...levels] }, $ref: "#/$defs/40" })(data("1"))).toEqual(data(1));
  });
});
