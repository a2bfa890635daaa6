import { spawnSync } from "node:child_process";
import { compile } from "keywright";
import { describe, expect, it } from "vitest";
import { keywrightIn, reportIn, shellIn } from "./support/run.js";

const schema = { properties: { size: { anyOf: [{ type: "string", minLength: 5 }, { type: "integer" }] } } };
const files = { "s.json": schema, "good.json": "{}", "bad.json": '{\n  "size": "hi"\n}', "broken.json": "{" };
const all = "validate -s s.json good.json bad.json";

describe("--output", () => {
  it("json lists the issues and the files", async () => {
    const { stdout, status } = await keywrightIn(files, `${all} broken.json --output json`);
    expect(status).toBe(2);
    expect(JSON.parse(stdout)).toEqual({
      valid: false,
      issues: [
        {
          ...{ file: "bad.json", line: 2, column: 11, endLine: 2, endColumn: 15, severity: "error" },
          keyword: "minLength",
          instanceLocation: "/size",
          message: expect.stringContaining("5 characters"),
          schemaLocation: expect.stringMatching(/s\.json#\/properties\/size\/anyOf\/0\/minLength$/),
        },
        expect.objectContaining({ file: "broken.json", severity: "fatal", keyword: "syntax" }),
      ],
      files: [
        { file: "good.json", status: "valid" },
        { file: "bad.json", status: "invalid" },
        { file: "broken.json", status: "unchecked" },
      ],
    });
  });

  it("github writes a workflow command for each issue", async () => {
    const { stdout } = await keywrightIn(
      { ...files, "a,b:%.json": '{"size":"%"}' },
      `${all} a,b:%.json --output github`,
    );
    expect(stdout.split("\n")).toEqual([
      expect.stringMatching(/^::error file=bad\.json,line=2,col=11,endColumn=14,title=minLength::\/size must /),
      expect.stringMatching(/^::error file=a%2Cb%3A%25\.json,line=1,/),
      "3 files: 1 valid, 2 invalid; 2 issues",
      "",
    ]);
  });

  it("sarif writes one run with a result for each issue", async () => {
    const log = JSON.parse((await keywrightIn(files, `${all} --output sarif`)).stdout);
    const physicalLocation = {
      artifactLocation: { uri: "bad.json" },
      region: { startLine: 2, startColumn: 11, endLine: 2, endColumn: 15 },
    };
    expect(log).toMatchObject({
      version: "2.1.0",
      runs: [
        {
          tool: { driver: { name: "Keywright", rules: [{ id: "minLength" }] } },
          results: [{ ruleId: "minLength", ruleIndex: 0, level: "error", locations: [{ physicalLocation }] }],
          invocations: [{ executionSuccessful: true, exitCode: 1 }],
        },
      ],
    });
  });

  it.each(["basic", "list", "hierarchical"] as const)(
    "%s writes the library's output for each document",
    async (form) => {
      const named = { ...schema, $id: "urn:example:s" };
      const documents = [{}, { size: "hi" }];
      const dump = documents.map((document) => JSON.stringify(document)).join("\n");
      const result = await keywrightIn(
        { "s.json": named, "a.jsonl": dump },
        `validate -s s.json a.jsonl --output ${form}`,
      );
      const { evaluate } = compile(named);
      expect(
        result.stdout
          .trimEnd()
          .split("\n")
          .map((line) => JSON.parse(line)),
      ).toEqual(
        documents.map((document, index) => ({ file: "a.jsonl", line: index + 1, ...evaluate(document)[form]() })),
      );
      expect(result.status).toBe(1);
    },
  );
});

describe("the report", () => {
  it("has every raw issue under --all", async () => {
    const { issues } = await reportIn(files, `${all} --all`);
    expect(issues.map(({ keyword }) => keyword)).toEqual(["anyOf", "minLength", "type"]);
  });

  it("says when a list is cut short", async () => {
    const many = { "s.json": { items: { type: "string" } }, "a.json": Array(1500).fill(1) };
    const { issues } = await reportIn(many, "validate -s s.json a.json");
    expect(issues.at(-1)).toMatchObject({ severity: "warning", message: expect.stringContaining("--all") });
    expect((await reportIn(many, "validate -s s.json a.json --all")).issues).toHaveLength(1500);
  });

  it("has only what could not be checked under --quiet", async () => {
    expect(await keywrightIn(files, `${all} --quiet`)).toEqual({ status: 1, stdout: "", stderr: "" });
    const stderr = expect.stringContaining("broken.json:1:2");
    expect(await keywrightIn(files, `${all} broken.json -q`)).toEqual({ status: 2, stdout: "", stderr });
  });

  it("is worded in the --locale", async () => {
    expect((await reportIn(files, `${all} --locale de_DE.UTF-8`)).issues[0].message).toContain("Zeichen");
  });

  it.each(["text", "json", "github", "sarif", "basic", "list", "hierarchical"])(
    "as %s has no value under --mask",
    async (form) => {
      const secrets = {
        "s.json": { additionalProperties: { enum: ["hunter3"], pattern: "^x", maximum: 1 } },
        "d/a.json": '{"a": "hunter2", "b": 987654321987654321987}',
        "d/b.json": '{"a": hunter2}',
        "d/c.yaml": "a: |hunter2\n  x",
        "d/d.yaml": "a: *hunter2",
        "d/e.toml": "a = hunter2",
        "d/f.jsonl": '{"a":"hunter2"}\n"hunter2',
      };
      const { stdout, stderr } = await keywrightIn(secrets, `validate -s s.json d/* --mask --output ${form}`);
      expect(stdout).toContain("d/a.json");
      expect(stdout + stderr).not.toMatch(/hunter2|987654|\^\^/);
    },
  );

  it("cuts the frame of a very long line around the place", async () => {
    const long = `{"a":"${"x".repeat(500_000)}","日本":1,"size":"hi","b":"${"y".repeat(500_000)}"}`;
    const { stdout } = await keywrightIn({ ...files, "a.json": long }, "validate -s s.json a.json");
    const [, code, marks] = stdout.split("\n");
    expect(code).toMatch(/^ {2}1 \| …x+","日本":1,"size":"hi","b":"y+…$/);
    expect(code.length).toBeLessThanOrEqual(120);
    // Each of the two wide characters takes two cells.
    expect(marks).toBe(`    |${" ".repeat(code.indexOf('"hi"') + 2 - 5)}^^^^`);
  });

  it.each(["text", "json", "github", "sarif", "basic"])(
    "as %s lets no file inject escapes or commands",
    async (form) => {
      const evil = "\u001b[2J\u009b2J\u202e\r\n::set-output name=a::b\n##[error]c";
      const hostile = {
        "s.json": { additionalProperties: { const: evil } },
        "d/a.json": { [evil]: `${evil}!` },
        "d/b.yaml": `a: "${evil}`,
        "d/c.json": { $schema: evil },
        [`d/${evil}.json`]: "{",
        "::warning::.json": "{",
      };
      const { stdout, stderr } = await keywrightIn(hostile, `validate -s s.json d/* ::warning::.json --output ${form}`);
      const lines = (stdout + stderr).split("\n");
      expect(lines.length).toBeGreaterThan(5);
      for (const line of lines) expect(line).not.toMatch(/\p{Cc}|\u202e|##\[|^\s*::(?!error file=)/u);
    },
  );
});

const hasScript = /util-linux/.test(spawnSync("script", ["--version"], { encoding: "utf8" }).stdout ?? "");

describe.skipIf(!hasScript)("on a terminal", () => {
  const onTerminal = (line: string, env?: Record<string, string>) =>
    shellIn(files, 'script -qec "$LINE" /dev/null', { LINE: line.replace("keywright", '"$NODE" "$BINARY"'), ...env });

  it("there is colour, but not under NO_COLOR", async () => {
    expect((await onTerminal(`keywright ${all}`)).stdout).toContain("\u001b[31m^^^^");
    const { stdout } = await onTerminal(`keywright ${all}`, { NO_COLOR: "1" });
    expect(stdout).toContain("^^^^");
    expect(stdout).not.toContain("\u001b[");
  });

  it("JSON Lines have a progress line, which is cleared", async () => {
    const slowly = "for n in 1 2 3 4 5 6 7 8; do echo '{}'; sleep 0.25; done";
    const { stdout } = await onTerminal(`${slowly} | keywright validate -s s.json -`, { NO_COLOR: "1" });
    expect(stdout).toContain(" lines: <stdin>\r\u001b[K1 file (8 records): 1 valid");
  });
});
