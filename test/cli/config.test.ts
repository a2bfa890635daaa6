import { describe, expect, it } from "vitest";
import { keywrightIn, reportIn, shellIn } from "./support/run.js";

const config = `
class Even {
  static appliesTo = "number";
  validate(n, scope) {
    if (n === 13) throw new Error("unlucky");
    return n % 2 === 0 || scope.fail({}, "must be even");
  }
}
class Codes {
  name = "codes";
  #pattern = /^[A-Z]+$/;
  apply(compiler) {
    compiler.hooks.formats.tap(this.name, (formats) => formats.add("code", this.#pattern));
  }
}
export default {
  plugins: [new Codes()],
  keywords: { even: Even },
  formats: { short: (text) => text.length < 3 },
  templates: { format: "is no {format}" },
  schemas: { "urn:example:list": { type: "array" } },
};`;

const files = {
  "c.mjs": config,
  "s.json": { prefixItems: [{ even: true }, { format: "code" }, { format: "short" }] },
  "a.json": [1, "a", "abc"],
};

describe("--config", () => {
  it("adds plugins, keywords, formats and templates", async () => {
    const { issues } = await reportIn(files, "validate -s s.json --config c.mjs a.json");
    expect(issues.map(({ message }) => message).sort()).toEqual(["is no code", "is no short", "must be even"]);
    expect((await keywrightIn(files, "check --config c.mjs s.json")).stdout).toBe("1 file: 1 valid\n");
  });

  it("waits for asynchronous formats", async () => {
    const own = {
      "c.mjs": 'export const formats = { known: { type: "string", async: true, validate: async (id) => id === "a" } };',
      "s.json": { format: "known" },
      "a.jsonl": '"a"\n"a"\n',
      "b.jsonl": '"a"\n"b"\n',
    };
    const { statuses } = await reportIn(own, "validate -s s.json --config c.mjs a.jsonl b.jsonl");
    expect(statuses).toEqual({ "a.jsonl": "valid", "b.jsonl": "invalid" });
  });

  it("makes its schemas known by their URIs, and others still load", async () => {
    const own = { "a.json": '{"$schema": "urn:example:list"}', "b.json": '{"$schema": "s.json"}' };
    const { statuses } = await reportIn({ ...files, ...own }, "validate --config c.mjs a.json b.json");
    expect(statuses).toEqual({ "a.json": "invalid", "b.json": "valid" });
  });

  it.each([
    ["c.cjs", "module.exports = { formats: { code: /^A$/ } };"],
    ["c.mjs", "export const formats = { code: /^A$/ }; export const other = 1;"],
  ])("may be CommonJS or have named exports: %s", async (name, text) => {
    const { issues } = await reportIn({ ...files, [name]: text }, `validate -s s.json --config ${name} a.json`);
    expect(issues).toMatchObject([{ instanceLocation: "/1" }]);
  });

  it("spoils one document with an exception from a keyword", async () => {
    const report = await reportIn({ ...files, "b.jsonl": "[13]\n[1]" }, "validate -s s.json --config c.mjs b.jsonl");
    expect(report.issues).toMatchObject([{ line: 1, message: expect.stringContaining("unlucky") }, { line: 2 }]);
    expect(report.status).toBe(2);
  });

  it.each([
    ["export default { keyword: {} }", 'unknown key "keyword"'],
    [
      "export default { keywords: { a: 1 }, formats: { b: 'x' } }",
      "keywords.a must be a keyword class; formats.b must",
    ],
    ["export default { plugins: [() => {}] }", "call the function"],
    ["export default { plugins: [{ name: 'a', apply() { throw new Error('boom') } }] }", "boom"],
    ["export default 1", "must be an object"],
    ["export const a = 1", "no default export"],
    ["throw new Error('boom')", "cannot load the config c.mjs: boom"],
    ["export default {", "cannot load the config c.mjs"],
  ])("is refused in one line: %s", async (text, message) => {
    const { status, stderr } = await keywrightIn(
      { ...files, "c.mjs": text },
      "validate -s s.json --config c.mjs a.json",
    );
    expect([status, stderr.split("\n")]).toEqual([2, [expect.stringContaining(message), ""]]);
  });

  it("is not run unless named, and Zod is not loaded without it", async () => {
    const hooks = `export function resolve(specifier, context, next) {
      if (/^(zod|yaml|toml-eslint-parser|jsonc-parser)$/.test(specifier)) throw new Error("loaded " + specifier);
      return next(specifier, context);
    }`;
    const watched = {
      ...files,
      "keywright.config.js": "process.exit(9)",
      "keywright.config.mjs": "process.exit(9)",
      "hooks.mjs": hooks,
      "watch.mjs": 'import { register } from "node:module"; register("./hooks.mjs", import.meta.url);',
    };
    const line = "keywright validate -s s.json a.json; keywright validate -s s.json a.json --config c.mjs";
    const result = await shellIn(watched, line, { NODE_OPTIONS: "--import ./watch.mjs" });
    expect(result).toMatchObject({ stdout: "1 file: 1 valid\n", stderr: expect.stringContaining("loaded zod") });
  });
});
