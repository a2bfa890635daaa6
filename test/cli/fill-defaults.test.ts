import { readFileSync } from "node:fs";
import { join } from "node:path";
import { compile } from "keywright";
import { describe, expect, it } from "vitest";
import { folderWith } from "../support/folder.js";
import { keywright, keywrightIn, reportIn } from "./support/run.js";

const FILL = "validate -s s.json --fill-defaults";

/** The default port is fine by itself, but too low for a server that is not run by root. */
const schema = {
  properties: {
    server: {
      properties: { port: { type: "integer", default: 80 }, user: { type: "string" } },
      required: ["port"],
      dependentSchemas: { user: { properties: { port: { minimum: 1024 } } } },
    },
  },
};
const TOO_LOW = 'must be at least 1024, because "user" is set (filled in from a default)';

const samples = (key: string) => ({
  "s.json": schema,
  "a.json": `{\n  "server": { "${key}": "ada" }\n}`,
  "a.jsonl": `{"server":{}}\n{"server":{"${key}":"ada"}}\n`,
  "a.yaml": `server: {}\n---\nserver:\n  ${key}: ada\n`,
  "a.toml": `name = "a"\n\n[server]\n${key} = "ada"\n`,
});
const valid = samples("host");
const invalid = samples("user");
const NAMES = "a.json a.jsonl a.yaml a.toml";

describe("--fill-defaults", () => {
  it("lets a default satisfy required in every input format, and changes no file", async () => {
    const without = await reportIn(valid, `validate -s s.json ${NAMES}`);
    expect(Object.values(without.statuses)).toEqual(["invalid", "invalid", "invalid", "invalid"]);
    const cwd = folderWith(valid);
    const result = await keywright(`${FILL} ${NAMES} -`, { cwd, input: "server: {}" });
    expect(result).toEqual({ status: 0, stdout: "5 files (2 records): 5 valid\n", stderr: "" });
    for (const name of NAMES.split(" ")) expect(readFileSync(join(cwd, name), "utf8")).toBe(valid[name]);
  });

  it("uses the schema that a file names, and the defaults of one that it refers to", async () => {
    const files = { "s.json": schema, "r.yaml": "$ref: s.json", "a.json": { $schema: "r.yaml", server: {} } };
    expect((await keywrightIn(files, "validate --fill-defaults a.json")).status).toBe(0);
  });

  it("neither coerces nor removes, and passes over a default that its own schema rejects", async () => {
    const properties = { a: { type: "integer" }, b: { type: "string", default: null } };
    const files = {
      "s.json": { properties, required: ["b"], additionalProperties: false },
      "a.json": { a: "1", c: 1 },
    };
    const { issues } = await reportIn(files, `${FILL} a.json`);
    expect(issues.map(({ keyword }) => keyword).sort()).toEqual(["additionalProperties", "required", "type"]);
  });

  it("keeps a valid file valid", async () => {
    const files = { "s.json": { properties: { a: { default: 1 } }, maxProperties: 1 }, "a.json": { b: 1 } };
    expect((await keywrightIn(files, `${FILL} a.json`)).status).toBe(0);
  });

  it("places an issue in a default at the object that lacks the property", async () => {
    const { places, issues } = await reportIn(invalid, `${FILL} ${NAMES}`);
    expect(places).toEqual(["a.json:2:13", "a.jsonl:2:11", "a.yaml:3:1", "a.toml:3:2"].map((at) => `${at} minimum`));
    for (const issue of issues) expect(issue).toMatchObject({ instanceLocation: "/server/port", message: TOO_LOW });
  });

  it("places an issue in a filled item at its array, and one in a written value at that value", async () => {
    const pair = { prefixItems: [{ default: 0 }, { default: { n: 1 } }], minItems: 2 };
    const rule = { if: { contains: { const: 5 } }, then: { items: { minimum: 9, properties: { n: { minimum: 9 } } } } };
    const files = { "s.json": { items: { ...pair, ...rule } }, "a.json": "[ [5] ]" };
    const { issues } = await reportIn(files, `${FILL} a.json`);
    expect(issues.toSorted((a, b) => a.column - b.column)).toMatchObject([
      { column: 3, instanceLocation: "/0/1/n", message: "must be at least 9 (filled in from a default)" },
      { column: 4, instanceLocation: "/0/0", message: "must be at least 9" },
    ]);
  });

  it.each(["text", "github", "sarif"])("reports as %s", async (output) => {
    const { status, stdout } = await keywrightIn(invalid, `${FILL} a.yaml --output ${output}`);
    expect([status, stdout]).toEqual([
      1,
      expect.stringMatching(/\/server\/port must be at least 1024.*\(filled in from a default\)/),
    ]);
    expect(stdout).not.toContain("missing");
  });

  it.each(["basic", "list", "hierarchical"])("gives the %s output of the filled data, valid or not", async (output) => {
    const { status, stdout } = await keywrightIn(invalid, `${FILL} a.jsonl --output ${output}`);
    const units = [{ port: 80 }, { user: "ada", port: 80 }].map((server, index) => ({
      ...{ file: "a.jsonl", line: index + 1 },
      ...compile(schema, { baseUri: "file:///s.json" }).evaluate({ server })[output](),
    }));
    const lines = stdout.replace(/file:[^"#]*s\.json/g, "file:///s.json").trim();
    expect(lines.split("\n").map((line) => JSON.parse(line))).toEqual(units);
    expect([status, ...units.map((unit) => unit.valid)]).toEqual([1, true, false]);
  });

  it("works with --quiet, --all, --mask and --locale", async () => {
    expect(await keywrightIn(valid, `${FILL} ${NAMES} -q`)).toEqual({ status: 0, stdout: "", stderr: "" });
    expect(await keywrightIn(invalid, `${FILL} a.json -q`)).toEqual({ status: 1, stdout: "", stderr: "" });
    const files = {
      "s.json": {
        properties: { a: { default: 1 } },
        required: ["a"],
        anyOf: [{ required: ["x"] }, { required: ["y"] }],
      },
      "a.json": {},
    };
    const all = await reportIn(files, `${FILL} a.json --all`);
    expect(all.issues.map(({ keyword }) => keyword)).toEqual(["anyOf", "required", "required"]);
    const masked = await keywrightIn(invalid, `${FILL} a.json --mask --locale de`);
    expect(masked.stdout).toMatch(/^a\.json:2:13 {2}\/server\/port muss /);
    expect(masked.stdout).not.toContain("ada");
  });

  it("keeps numbers exact, in the data and in a default", async () => {
    const files = {
      "s.json": `{
        "properties": { "id": { "default": 9007199254740993 }, "n": { "maximum": 0.1 } },
        "required": ["id"],
        "not": { "properties": { "id": { "const": 9007199254740992 } } }
      }`,
      "a.jsonl": '{}\n{"n":0.09999999999999999999}\n{"n":0.10000000000000000001}\n{"id":9007199254740992}',
    };
    expect((await reportIn(files, `${FILL} a.jsonl`)).places).toEqual(["a.jsonl:3:6 maximum", "a.jsonl:4:1 not"]);
  });

  it("fills in the records of a dump that two threads share", async () => {
    const padding = "x".repeat(500);
    const lines = Array.from({ length: 40_000 }, (_, index) =>
      JSON.stringify({ server: index % 1999 ? {} : { user: "ada" }, padding }),
    );
    const { places } = await reportIn({ "s.json": schema, "a.jsonl": lines.join("\n") }, `${FILL} a.jsonl`);
    expect(places).toEqual(Array.from({ length: 21 }, (_, index) => `a.jsonl:${index * 1999 + 1}:11 minimum`));
  });

  it("waits for a config's asynchronous keywords, and runs its converting ones", async () => {
    const files = {
      "c.mjs": `export const keywords = {
        known: class { static async = true; async validate(name, scope) { return name === "ada" || scope.fail(); } },
        split: class { static appliesTo = "string"; validate() { return false; } convert(text) { return text.split(","); } },
      };`,
      "s.json": {
        properties: { user: { known: true, default: "ada" }, tags: { split: true, items: { maxLength: 1 } } },
        required: ["user"],
      },
      "a.jsonl": '{}\n{"tags":"a,b"}\n{"user":"bob"}\n{"tags":"a,bc"}\n{}',
    };
    const { places, issues } = await reportIn(files, `${FILL} --config c.mjs a.jsonl`);
    expect(places).toEqual(["a.jsonl:3:9 known", "a.jsonl:4:9 maxLength"]);
    expect(issues[1].message).not.toContain("default");
  });
});
