import { describe, expect, it } from "vitest";
import { keywrightIn, reportIn } from "./support/run.js";

const text = { type: "string" };
const bin = { type: "object", properties: { name: text } };
const schema = { properties: { bin: { type: "array", items: bin }, lib: bin, python: text, zone: { minLength: 2 } } };

async function sentences(name, content, flags = "", used = schema) {
  const { stdout } = await keywrightIn(
    { "s.json": used, [name]: content },
    `validate -s s.json ${name} ${flags}`.trim(),
  );
  return stdout
    .split("\n")
    .filter((line) => line.startsWith(name))
    .map((line) => line.replace(/^\S+\s+/, ""));
}

async function fixes(name, content, flags = "", used = schema) {
  const { issues } = await reportIn({ "s.json": used, [name]: content }, `validate -s s.json ${name} ${flags}`.trim());
  return issues.map(({ fix }) => fix);
}

describe("the text report", () => {
  it("has issues in line order, with advice in YAML", async () => {
    expect(await sentences("a.yaml", "zone: a\npython: 3.10\nlib:\n  - name: a\nbin:\n  name: a\n")).toEqual([
      "/zone must be at least 2 characters long",
      "/python must be a string, not a number: put 3.10 in quotes",
      "/lib must be an object, not an array: write `name: …`, without the list",
      "/bin must be an array, not an object: make it a list, as in `- name: …`",
    ]);
  });

  it("has advice in TOML", async () => {
    expect(await sentences("a.toml", 'python = 3.10\n[bin]\nname = "a"\n[[lib]]\nname = "a"\n')).toEqual([
      "/python must be a string, not a number: put 3.10 in quotes",
      "/bin must be an array, not an object: make it a list, as in [[bin]]",
      "/lib must be an object, not an array: write [lib], without the list",
    ]);
  });

  it.each([
    ["a.yaml", "bin: { name: a }"],
    ["a.toml", 'bin = { name = "a" }'],
  ])("has brackets for an inline object in %s", async (name, content) => {
    expect(await sentences(name, content)).toEqual([expect.stringMatching(/as in \[\{…\}\]$/)]);
  });

  it("has one line for the properties that an object lacks", async () => {
    const lacking = { required: [..."abcdefgh", "name"], errorMessage: { required: { h: "needs h" } } };
    expect(await sentences("a.json", '{"nmae": 1}', "", lacking)).toEqual([
      'is missing the required properties "a", "b", "c", "d", "e", "f" and "g"',
      expect.stringContaining('but has "nmae"'),
      "needs h",
    ]);
    expect(await sentences("a.json", "{}", "--locale de", { required: ["a", "b"] })).toEqual([
      'muss die Eigenschaften "a" und "b" haben',
    ]);
    expect(await fixes("a.json", "{}", "", lacking)).toHaveLength(9);
  });
});

describe("the JSON report", () => {
  it("has the fix, with a number as it is written", async () => {
    const quoting = (value) => [[{ op: "replace", path: "/python", value }]];
    expect(await fixes("a.yaml", "python: 3.10")).toEqual(quoting("3.10"));
    expect(await fixes("a.jsonl", '{"python": 0.12345678901234567891}')).toEqual(quoting("0.12345678901234567891"));
  });

  it("has none that would give a masked value away, change a number, or write a default", async () => {
    const withDefault = { properties: { bin: { type: "array", properties: { name: { default: "a" } } } } };
    expect(await fixes("a.yaml", "python: 3.10", "--mask")).toEqual([undefined]);
    expect(await fixes("a.json", '{"bin": {"id": 12345678901234567891}}')).toEqual([undefined]);
    const [fix] = await fixes("a.json", '{"bin": {"id": 1}}', "--fill-defaults", withDefault);
    expect(JSON.stringify(fix ?? [])).not.toContain("name");
  });
});
