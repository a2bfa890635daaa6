import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { QuickJson } from "./quick-json.js";

const runs = { seed: 7, numRuns: 300 };

function isLossless(text: string): boolean {
  return new QuickJson(text).read(0, text.length) !== undefined;
}

const json = fc.jsonValue({ stringUnit: fc.constantFrom(...'ab1e:"\\ ,{é') }).map((v) => JSON.parse(JSON.stringify(v)));

describe("JSON", () => {
  it("notices a duplicate key among any values", () =>
    fc.assert(
      fc.property(json, json, fc.constantFrom(":", " :", "\n\t: "), (a, b, colon) => {
        const [first, second] = [JSON.stringify(a), JSON.stringify(b)];
        expect(isLossless(`[${first},{"k\\\\"${colon}${first},"k\\\\":${second}}]`)).toBe(false);
      }),
      runs,
    ));

  it.each([
    "9007199254740993",
    "-9007199254740993",
    "0.10000000000000000001",
    "1e400",
    "1E-400",
    "-1.5e+999",
    "3e-324",
  ])("notices that a double cannot hold %s", (literal) => {
    for (const text of [literal, `[0,${literal}]`, `{"a": ${literal} }`]) expect(isLossless(text)).toBe(false);
  });

  const long = "12345678901234567891";
  const readExactly = (text: string) => new QuickJson(text, BigInt).read(0, text.length);

  it("puts long numbers in their places without the careful parser", () => {
    const value = readExactly(`{"a":[1,${long}],"__proto__":-${long},"0":{"b":"x"}}`) as object;
    expect(Object.entries(value)).toEqual([
      ["0", { b: "x" }],
      ["a", [1, BigInt(long)]],
      ["__proto__", -BigInt(long)],
    ]);
    expect(readExactly(long)).toBe(BigInt(long));
  });

  it.each([`["a ${long} b"]`, `["\\u00000",${long}]`, `{ ${long} :":"}`, `[0${long}]`, `{"a":${long},"a":1}`])(
    "leaves %s to the careful parser",
    (text) => expect(readExactly(text)).toBeUndefined(),
  );

  it("does not suspect what only looks like such a number", () => {
    expect(isLossless('{"id":"12345678901234567890","hash":"a1e999b","n":0,"x":0.30000000000000004}')).toBe(true);
  });
});
