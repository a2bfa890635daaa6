import { gzipSync } from "node:zlib";
import { describe, expect, it } from "vitest";
import { ENCODINGS } from "../support/encodings.js";
import type { Files } from "../support/folder.js";
import { reportIn } from "./support/run.js";

const schema = {
  required: ["name", "text", "day", "size"],
  properties: { name: { const: "é😀" }, text: { const: "a\nb\n" }, day: { format: "date" }, size: { maximum: 9 } },
};

const SAMPLES: Record<string, (size: number) => string> = {
  json: (size) => `{\n  "name": "é😀",\n  "text": "a\\nb\\n",\n  "day": "2024-02-29",\n  "size": ${size}\n}\n`,
  jsonl: (size) => [1, size].map((n) => `{"name":"é😀","text":"a\\nb\\n","day":"2024-02-29","size":${n}}\n`).join(""),
  yaml: (size) => `name: é😀\ntext: |\n  a\n  b\nday: 2024-02-29\nsize: ${size}\n`,
  toml: (size) => `name = "é😀"\ntext = """\na\nb\n"""\nday = 2024-02-29\nsize = ${size}\n`,
};

function resave(extension: string, text: string): Files {
  const layouts = {
    lf: text,
    crlf: text.replaceAll("\n", "\r\n"),
    cr: text.replaceAll("\n", "\r"),
    unended: text.trimEnd(),
    padded: `${text}\n  \n\n`,
    ...(extension === "json" && { commented: `${text.replace("\n}", ", // last\n}")}/* end */` }),
  };
  const files: Files = { [`d/UPPER.${extension.toUpperCase()}`]: text };
  for (const [layout, laidOut] of Object.entries(layouts)) {
    for (const [name, encode] of Object.entries(ENCODINGS)) files[`d/${layout}-${name}.${extension}`] = encode(laidOut);
  }
  return files;
}

describe.each(Object.entries(SAMPLES))("re-saved %s", (extension, sample) => {
  it("stays valid", async () => {
    const files = {
      ...resave(extension, sample(1)),
      [`d/spaced.${extension}`]: `\r\n \n${sample(1).replace("\n", "\n\n")}`,
    };
    const { statuses } = await reportIn({ ...files, "s.json": schema }, `validate -s s.json d/*.${extension}`);
    expect(statuses).toEqual(Object.fromEntries(Object.keys(files).map((name) => [name, "valid"])));
  });

  it("gets the same issue at the same place", async () => {
    const files = resave(extension, sample(10));
    const { issues } = await reportIn({ ...files, "s.json": schema }, `validate -s s.json d/*.${extension}`);
    const clean = issues.find(({ file }) => file === `d/lf-utf8.${extension}`);
    expect(clean).toMatchObject({ keyword: "maximum", instanceLocation: "/size" });
    expect(issues).toEqual(
      Object.keys(files)
        .sort()
        .map((file) => ({ ...clean, file })),
    );
  });
});

describe("files that cannot be read", () => {
  const latin = (text: string) => Buffer.from(text, "latin1");
  const cases: [string, string | Uint8Array, string, string][] = [
    ["latin.json", latin('{\r\n"a": "é"}'), ":2:7 encoding", "0xE9 is not valid in UTF-8"],
    ["latin.jsonl", latin('{}\n"é"\n{}'), ":2:2 encoding", "0xE9 is not valid in UTF-8"],
    ["latin.yaml", latin("a: 1\nb: é"), ":2:4 encoding", "0xE9"],
    ["half.json", ENCODINGS["utf16le-bom"]('"\ud800"'), ":1:2 encoding", "no character in UTF-16LE"],
    ["cut.json", ENCODINGS["utf16le-bom"]("{} ").subarray(0, -1), ":1:3 encoding", "ends in the middle"],
    ["twice.json", '{"a": 1,\n "\\u0061": 2}', ":2:2 duplicate-key", 'key "a"; the first is at line 1, column 2'],
    ["twice.jsonl", '{}\n{"a":1,"a":1}', ":2:8 duplicate-key", 'key "a"; the first is at line 2'],
    ["twice.yaml", 'x:\n  1: a\n  "1": b', ":3:3 duplicate-key", 'key "1"'],
    ["twice.toml", "a = 1\na = 2", ":2:1 duplicate-key", 'key "a"'],
    ["empty.json", "", ":1:1 empty", "empty"],
    ["empty.jsonl", "\n\n", ":1:1 empty", "empty"],
    ["empty.yaml", "\uFEFF \n", ":1:1 empty", "empty"],
    ["empty.toml", "", ":1:1 empty", "empty"],
    ["comments.json", "// c", ":1:1 empty", "empty but for comments"],
    ["comma.json", '{"a": 1\n "b": 2}', ":2:2 syntax", "expected a comma"],
    ["quotes.json", "{'a': 1}", ":1:2 syntax", "double quotes"],
    ["open.json", '{"a": [1\n', ":1:9 syntax", "ends too early"],
    ["lines.json", "{}\n{}", ":2:1 syntax", "--input-format jsonl"],
    ["open.jsonl", '{}\n{"a":\n{}', ":2:6 syntax", "ends too early"],
    ["tab.yaml", "a:\n\tb: 1", ":2:1 syntax", "tabs are not allowed"],
    ["alias.yaml", "a: *b", ":1:4 syntax", "no anchor"],
    ["circle.yaml", "&a [*a]", ":1:5 syntax", "inside its own anchor"],
    ["value.toml", "a = 1\nb = ?", ":2:5 syntax", "invalid TOML"],
    ["packed.json", gzipSync("{}"), " file", "gzip"],
  ];

  it("each get a place and a cause, and the other files are still checked", async () => {
    const files = { ...Object.fromEntries(cases), "s.json": true, "good.json": {} };
    const report = await reportIn(files, `validate -s s.json ${cases.map(([name]) => name).join(" ")} good.json`);
    expect(report.places).toEqual(cases.map(([name, , place]) => name + place));
    expect(report.issues.map(({ message }) => message)).toEqual(cases.map((c) => expect.stringContaining(c[3])));
    expect(report).toMatchObject({ status: 2, statuses: { "good.json": "valid" } });
  });

  it("include comments and trailing commas under --strict-json", async () => {
    const files = { "s.json": true, "a.json": "[1,\n]", "b.json": "// c\n1", "c.jsonl": "[1,]", "d.json": "\uFEFF1" };
    const { places, issues } = await reportIn(files, "validate -s s.json --strict-json [a-d].*");
    expect(places).toEqual(["a.json:1:3 syntax", "b.json:1:1 syntax", "c.jsonl:1:3 syntax"]);
    for (const { message } of issues) expect(message).toContain("--strict-json");
  });

  it("include data that is nested 100,000 deep", async () => {
    const deep = "[".repeat(100_000) + "]".repeat(100_000);
    const files = { "s.json": { items: { $ref: "#" } }, "a.json": deep, "a.jsonl": deep, "a.yaml": deep };
    const { issues, status } = await reportIn({ ...files, "a.toml": `a = ${deep}` }, "validate -s s.json a.*");
    expect(issues.map(({ keyword }) => keyword)).toEqual(["limit", "limit", "limit", "limit"]);
    expect(status).toBe(2);
  });
});

describe("numbers that a double cannot hold", () => {
  it.each([
    ['{"maximum": 9007199254740992}', "9007199254740992", "9007199254740993"],
    ['{"const": 9007199254740993}', "9007199254740993", "9007199254740992"],
    ['{"maximum": 1152921504606846999}', "1152921504606846976", "1152921504606847000"],
    ['{"type": "integer"}', "1e400", "1.00000000000000000001"],
    ['{"exclusiveMinimum": 0}', "1e-400", "0e-400"],
    ['{"multipleOf": 0.01}', "12345678901234567890.12", "0.010000000000000000001"],
  ])("are exact under %s", async (rule, valid, invalid) => {
    const files: Files = { "s.json": { properties: { n: { $ref: "rule.yaml" } } }, "rule.yaml": rule };
    for (const [status, n] of Object.entries({ valid, invalid })) {
      files[`d/${status}.json`] = `{"n": ${n}}`;
      // Enough lines that the last is screened, not read with care.
      files[`d/${status}.jsonl`] = `${`{"n":${valid}}\n`.repeat(10_000)}{"n":${n}}`;
      files[`d/${status}.yaml`] = `n: ${n}`;
      files[`d/${status}.toml`] = `n = ${n}`;
    }
    const { statuses } = await reportIn(files, "validate -s s.json d/*");
    expect(Object.keys(statuses)).toHaveLength(8);
    for (const [name, status] of Object.entries(statuses)) expect(name).toContain(`d/${status}.`);
  });
});
