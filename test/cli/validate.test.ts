import { fileURLToPath } from "node:url";
import { describe, expect, it } from "vitest";
import { keywright, keywrightIn, reportIn, shellIn } from "./support/run.js";

const schema = {
  required: ["name"],
  additionalProperties: false,
  properties: { name: { type: "string" }, tags: { items: { type: "string" } }, owner: { required: ["id"] } },
};
const files = { "s.json": schema, "good.json": { name: "a" }, "bad.json": { name: 1 } };

describe("keywright validate", () => {
  it("shows an issue with its place, a code frame and a summary", async () => {
    const restart = { enum: ["always", "on-failure", "no"] };
    const result = await keywrightIn(
      {
        "s.json": { properties: { services: { additionalProperties: { properties: { restart } } } } },
        "deploy.yaml": `${"#\n".repeat(11)}services:\n    web:\n      restart: alwyas\n`,
      },
      "validate --schema s.json deploy.yaml",
    );
    const stdout = [
      'deploy.yaml:14:16  /services/web/restart must be one of "always", "on-failure", "no"; did you mean "always"?',
      "  14 |       restart: alwyas",
      "     |                ^^^^^^",
      "",
      "1 file: 1 invalid; 1 issue",
      "",
    ].join("\n");
    expect(result).toEqual({ status: 1, stdout, stderr: "" });
  });

  it("passes the examples", async () => {
    const cwd = fileURLToPath(new URL("../../examples", import.meta.url));
    const result = await keywright("validate -s order.schema.json orders/*", { cwd });
    expect(result).toEqual({ status: 0, stdout: "5 files (3 records): 5 valid\n", stderr: "" });
  });

  it("finds the place of a value, a key and an object in each format", async () => {
    const { places } = await reportIn(
      {
        "s.json": schema,
        "a.json": '{\n  "name": "😀", "tags": ["a", 2]\n}',
        "b.json": '{"name": "",\n  "zzz": 1}',
        "c.json": '{"name": "",\n  "owner": {\n}}',
        "d.yaml": "name: a\nowner:\n  x: 1\n",
        "e.yaml": "name: a\n---\nname: b\ntags:\n  - a\n  - 2\n",
        "f.yaml": "<<:\n  name: 1\n",
        "g.yaml": "# empty value\nname:\n",
        "h.toml": 'name = "a"\n\n[owner]\nx = 1\n',
        "i.toml": 'name = "a"\ntags = [\n  "a",\n  2,\n]\n',
        "j.jsonl": '{"name":"a"}\n\n{"name":1}\n',
      },
      "validate -s s.json [a-j].*",
    );
    expect(places).toEqual([
      "a.json:2:31 type",
      "b.json:2:3 additionalProperties",
      "c.json:2:12 required",
      "d.yaml:2:1 required",
      "e.yaml:6:5 type",
      "f.yaml:2:9 type",
      "g.yaml:2:1 type",
      "h.toml:3:2 required",
      "i.toml:4:3 type",
      "j.jsonl:3:9 type",
    ]);
  });

  it("expands globs, each file once, without node_modules or what is excluded", async () => {
    const names = ["d/a.json", "d/B.JSON", "d/.e/c.json", "d/node_modules/x.json", "d/skip.json", "[id].json"];
    const { statuses, status } = await reportIn(
      { "s.json": true, ...Object.fromEntries(names.map((name) => [name, {}])) },
      "validate -s s.json d/a.json d/**/*.json !**/skip.json [id].json",
    );
    expect(Object.keys(statuses)).toEqual(["d/a.json", "d/.e/c.json", "d/B.JSON", "[id].json"]);
    expect(status).toBe(0);
  });

  it.each(["../..", "$(cd ../..; pwd)"])("finds and excludes files above and below, from %s", async (top) => {
    const folders = ["", "[a]/", "[a]/b/"];
    const names = ["x.json", "node_modules/x.json", "drafts/x.json"].flatMap((name) => folders.map((at) => at + name));
    const tree = Object.fromEntries([...names, "[a]/b/near.json", "far.json"].map((name) => [name, {}]));
    const globs = `"${top}/**/*.json" '!**/drafts/**' '!near.*' '!../../far.*'`;
    const result = await shellIn(tree, `cd '[a]/b'; keywright validate -s x.json ${globs}`);
    expect(result).toEqual({ status: 0, stdout: "3 files: 3 valid\n", stderr: "" });
  });

  it("goes on after a glob that matches nothing, a missing file and a folder", async () => {
    const result = await keywrightIn(
      { ...files, "d/a": "" },
      "validate -s s.json *.yaml none.json d bad.json good.json",
    );
    expect(result.status).toBe(2);
    expect(result.stderr.split("\n")).toEqual([
      "*.yaml  no file matches this glob",
      "none.json  cannot read the file: no such file or directory",
      expect.stringContaining("d  this is a folder"),
      "",
    ]);
    expect(result.stdout).toContain("4 files: 1 valid, 1 invalid, 2 could not be checked");
  });

  it.each([
    ['{\n"name": 1}', "<stdin>:2:9 type"],
    ["name: 1", "<stdin>:1:7 type"],
    ["name = 1", "<stdin>:1:8 type"],
    ['{"name":"a"}\n{"name":1}', "<stdin>:2:9 type"],
    ["", "<stdin>:1:1 empty"],
  ])("tells the format of %j on standard input", async (input, place) => {
    expect((await reportIn(files, "validate -s s.json -", { input })).places).toEqual([place]);
  });

  it("takes --input-format over the extension", async () => {
    const result = await reportIn({ ...files, "a.json": "name: a" }, "validate -s s.json --input-format yaml a.json");
    expect(result.status).toBe(0);
  });

  it("reads the schema and the data from pipes", async () => {
    const result = await shellIn(files, "keywright validate -s <(cat s.json) <(cat bad.json)");
    expect(result).toMatchObject({ status: 1, stdout: expect.stringContaining("/name must be a string") });
  });

  it.each([
    ["validate", "missing required argument"],
    ["validate --nope a", "unknown option"],
    ["validate --output xml a", "Allowed choices"],
    ["validate --draft 5 a", "Allowed choices"],
    ["validate --locale xx a", "Allowed choices"],
    ["validate -s a -s b c", "only once"],
    ["validate -s  a", "cannot be empty"],
    ["validate -s a b ", "cannot be empty"],
    ["validate -s http://[ a", "not a valid URL"],
    ["validate -s - -", "not both"],
    ["valdate", "Did you mean validate?"],
  ])("ends `%s` with status 2", async (args, message) => {
    expect(await keywright(args)).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
  });

  it("prints its version and its usage", async () => {
    expect(await keywright("--version")).toMatchObject({ status: 0, stdout: expect.stringMatching(/^\d+\.\d+\.\d+/) });
    expect(await keywright("validate --help")).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("--schema"),
    });
  });

  it("ends quietly when the pipe is closed", async () => {
    const dump = '{"name":1}\n'.repeat(50_000);
    const line = 'keywright validate -s s.json a.jsonl | head -1; exit "$PIPESTATUS"';
    const result = await shellIn({ ...files, "a.jsonl": dump }, line);
    expect(result).toEqual({ status: 1, stdout: expect.stringMatching(/^a.jsonl:1:9 .*\n$/), stderr: "" });
  });
});
