import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { stringify } from "yaml";
import type { ParsedDocument } from "./document.js";
import type { InputFormat } from "./formats.js";
import { readText } from "./read.js";
import { ReadError } from "./read-error.js";

const runs = { seed: 7, numRuns: 300 };

async function read(text: string, format: InputFormat) {
  const { results } = await readText({ text, faults: [] }, format, false);
  return results.map((result) => (result instanceof ReadError ? result.message : result.value));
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
    const [document] = (await readText({ text, faults: [] }, format, false)).results as [ParsedDocument];
    expect(JSON.stringify(document.value)).toBe('{"__proto__":{"constructor":[0,42]}}');
    const [place] = await document.locate([["__proto__", "constructor", 1]]);
    expect(text.slice(place.value.start, place.value.end)).toBe("42");
  });
});
