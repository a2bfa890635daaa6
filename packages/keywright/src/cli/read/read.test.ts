import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { stringify } from "yaml";
import { ENCODINGS } from "../../../../../test/support/encodings.js";
import { decodeBlock, toBlocks } from "../lines/blocks.js";
import type { Document } from "./document.js";
import { formatOfText, type InputFormat } from "./formats.js";
import { Malformed } from "./malformed.js";
import { QuickJson } from "./quick-json.js";
import { readText } from "./read.js";

const runs = { seed: 7, numRuns: 300 };

async function read(text: string, format: InputFormat) {
  const { readings } = await readText({ text, faults: [] }, format, false);
  return readings.map((reading) => (reading instanceof Malformed ? reading.message : reading.value));
}

function isLossless(text: string): boolean {
  return new QuickJson(text).read(0, text.length) !== undefined;
}

const json = fc.jsonValue({ stringUnit: fc.constantFrom(...'ab1e:"\\ ,{é') }).map((v) => JSON.parse(JSON.stringify(v)));

describe("JSON", () => {
  it("reads the same with a comment as JSON.parse does without", () =>
    fc.assert(
      fc.asyncProperty(json, async (value) => {
        expect(await read(`// c\n${JSON.stringify(value, undefined, 1)}`, "json")).toEqual([value]);
      }),
      runs,
    ));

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

describe("YAML", () => {
  it("reads what the library writes", () =>
    fc.assert(
      fc.asyncProperty(json, async (value) => {
        expect(await read(stringify(value), "yaml")).toEqual([value]);
      }),
      runs,
    ));

  it.each<[string, unknown[]]>([
    ["a: 2024-01-02\nb: !!timestamp 2001-12-14 21:59:43.10", [{ a: "2024-01-02", b: "2001-12-14 21:59:43.10" }]],
    ["%YAML 1.1\n---\na: 2024-01-02\nb: yes\nc: 010\non: 1_000", [{ a: "2024-01-02", b: true, c: 8, on: 1000 }]],
    ["on: no\n1.10: 0x1F\n~: +.5", [{ on: "no", "1.10": 31, "~": 0.5 }]],
    [
      "- &a {x: 1, y: 1}\n- &b {y: 2, z: 2}\n- {x: 3, <<: [*a, *b]}",
      [
        [
          { x: 1, y: 1 },
          { y: 2, z: 2 },
          { x: 3, y: 1, z: 2 },
        ],
      ],
    ],
    ["%YAML 1.1\n---\n[., e5, .NaN]", [[".", "e5", Number.NaN]]],
    ["[!!float 1, !!float '-2', !!str 3]", [[1, -2, "3"]]],
    ['"<<": 1', [{ "<<": 1 }]],
    ["---\na: 1\n---\n---\nb: 2\n---\n", [{ a: 1 }, { b: 2 }]],
    ["a: !Ref x\nb: !Join [1, 2]", [{ a: "x", b: [1, 2] }]],
    ["a: 9007199254740993", [{ a: 9007199254740993n }]],
    ["a: |\r\n  x\r\n  y\r\n", [{ a: "x\ny\n" }]],
  ])("reads %j", async (text, values) => expect(await read(text, "yaml")).toEqual(values));

  it("refuses aliases that stand for a billion values", async () => {
    const lines = Array.from({ length: 9 }, (_, n) => `- &a${n + 1} [${Array(10).fill(`*a${n}`)}]`);
    expect(await read(["- &a0 x", ...lines].join("\n"), "yaml")).toEqual([
      expect.stringContaining("aliases stand for"),
    ]);
  });
});

describe("TOML", () => {
  it.each<[string, unknown]>([
    [
      "a = 1979-05-27T07:32:00.50-07:00\nb = 1979-05-27\nc = 07:32:00\nd = 1979-05-27 07:32:00z",
      { a: "1979-05-27T07:32:00.50-07:00", b: "1979-05-27", c: "07:32:00", d: "1979-05-27 07:32:00z" },
    ],
    [
      "a = 0xff\nb = 1_000.5\nc = 9007199254740993\nd = -inf",
      { a: 255, b: 1000.5, c: 9007199254740993n, d: -Infinity },
    ],
    [
      "[[a]]\nx.y = 1\n[a.b]\n[[a]]\n[[a.c]]\nz = {k = [1]}",
      { a: [{ x: { y: 1 }, b: {} }, { c: [{ z: { k: [1] } }] }] },
    ],
  ])("reads %j", async (text, value) => expect(await read(text, "toml")).toEqual([value]));
});

describe.each<[InputFormat, string]>([
  ["json", '{/**/"__proto__": {"constructor": [0, 42]}}'],
  ["yaml", "__proto__:\n  <<: {constructor: [0, 42]}"],
  ["toml", "[__proto__]\nconstructor = [0, 42]"],
])("%s", (format, text) => {
  it("keeps __proto__ an ordinary key, and finds a path's place", async () => {
    const [document] = (await readText({ text, faults: [] }, format, false)).readings as [Document];
    expect(JSON.stringify(document.value)).toBe('{"__proto__":{"constructor":[0,42]}}');
    const [place] = await document.locate([["__proto__", "constructor", 1]]);
    expect(text.slice(place.value.start, place.value.end)).toBe("42");
  });
});

it.each([
  ['{\n"a": 1}', "json"],
  ["// c\n[1]", "json"],
  ['{"a":1}\n', "json"],
  ['{"a":1}\n\n{"a":2}', "jsonl"],
  ["a: b = c", "yaml"],
  ["- 1", "yaml"],
  ["# c\na.b = 1", "toml"],
  ["[tool]\na = 1", "toml"],
])("takes %j for %s", (text, format) => expect(formatOfText(text)).toBe(format));

it("cuts a stream into whole lines, wherever its chunks end", () =>
  fc.assert(
    fc.asyncProperty(
      fc.string({ unit: fc.constantFrom("a", "\n", "\u0a00", "\u010a", "\u0100", "😀"), maxLength: 40 }),
      fc.constantFrom(...Object.values(ENCODINGS)),
      fc.integer({ min: 1, max: 9 }),
      async (tail, encode, size) => {
        const text = `{}\n${tail}`;
        const bytes = encode(text);
        async function* chunks() {
          yield bytes.subarray(0, 16);
          for (let at = 16; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
        }
        const texts: string[] = [];
        for await (const block of toBlocks(chunks())) texts.push(decodeBlock(block).text);
        expect(texts.join("")).toBe(text);
        expect(texts.slice(0, -1).filter((part) => !part.endsWith("\n"))).toEqual([]);
      },
    ),
    runs,
  ));
