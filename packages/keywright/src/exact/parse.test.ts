import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { Decimal } from "./decimal.js";
import { parseExact, parseExactNumber } from "./parse.js";

describe("parseExactNumber", () => {
  it.each([
    ["0", 0],
    ["-0", -0],
    ["9007199254740991", 9007199254740991],
    ["9007199254740992", 9007199254740992n],
    ["-9007199254740993", -9007199254740993n],
    ["19.990", 19.99],
    ["15E-1", 1.5],
    ["5e-324", 5e-324],
  ])("reads %s as a primitive", (literal, expected) => expect(parseExactNumber(literal)).toBe(expected));

  it.each(["1.0", "1e3", "1e+21", "0.10000000000000000001", "1e-400", "1e999999999", "1".repeat(1001)])(
    "keeps %s as written",
    (literal) => {
      expect(parseExactNumber(literal)).toBeInstanceOf(Decimal);
      expect(`${parseExactNumber(literal)}`).toBe(literal);
    },
  );

  it.each(["", " 1", "+1", "01", "1.", ".5", "1e", "0x10", "NaN", "Infinity", "1\n"])("refuses %j", (literal) => {
    expect(() => parseExactNumber(literal)).toThrow(SyntaxError);
  });

  it("refuses a number", () => expect(() => parseExactNumber(2 ** 60)).toThrow(TypeError));
});

describe("Decimal", () => {
  it("converts to the nearest double, and to JSON without loss", () => {
    expect(Number(new Decimal("0.10000000000000000001"))).toBe(0.1);
    expect(JSON.stringify([new Decimal("1.0"), new Decimal("1e400")])).toBe('[1,"1e400"]');
  });
});

describe("parseExact", () => {
  it("keeps __proto__ as an own key", () => {
    const value = parseExact('{"__proto__": {"admin": true}}');
    expect(Object.keys(value)).toEqual(["__proto__"]);
    expect(Object.getPrototypeOf(value)).toBe(Object.prototype);
  });

  it("lets the last of a repeated key win", () => {
    expect(parseExact('{"a": 1, "a": 2, "b": [], "b": {}}')).toStrictEqual({ a: 2, b: {} });
  });

  it("says where a text is malformed", () => {
    expect(() => parseExact('{"a": 01}')).toThrow(/position 7/);
    expect(() => parseExact(undefined)).toThrow(TypeError);
  });

  it("refuses a text that is too deep for the call stack", () => {
    const text = "[".repeat(100_000) + "]".repeat(100_000);
    expect(() => parseExact(text)).toThrow(expect.objectContaining({ name: "LimitError" }));
  });

  it("accepts what JSON.parse accepts, and reads the same", () => {
    const piece = fc.constantFrom("", ...'{}[],:"\\ \n\t\u00a0\u0000-+.0e1u', "null", "\\u00e9");
    const outcome = (parse) => {
      try {
        return JSON.stringify(parse(), (_, value) => (typeof value === "bigint" ? Number(value) : value));
      } catch (error) {
        return error.name;
      }
    };
    const value = fc
      .jsonValue()
      .map((one) => JSON.stringify(one, (_, part) => (typeof part === "number" ? 1.5 : part)));
    fc.assert(
      fc.property(value, fc.nat(), fc.nat(1), piece, (json, place, cut, inserted) => {
        const at = place % (json.length + 1);
        const text = json.slice(0, at) + inserted + json.slice(at + cut);
        expect(outcome(() => parseExact(text))).toBe(outcome(() => JSON.parse(text)));
      }),
      { seed: 1, numRuns: 10_000 },
    );
  });
});
