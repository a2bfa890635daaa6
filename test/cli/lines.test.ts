import { spawn } from "node:child_process";
import { once } from "node:events";
import { describe, expect, it } from "vitest";
import { folderWith } from "../support/folder.js";
import { BINARY, keywrightIn, reportIn } from "./support/run.js";

const schema = { "s.json": { properties: { n: { $ref: "n.yaml" } } }, "n.yaml": "maximum: 9007199254740992" };

describe("JSON Lines", () => {
  it("are reported before the input ends", async () => {
    const args = [BINARY, "validate", "-s", "s.json", "--input-format", "jsonl", "-"];
    const child = spawn(process.execPath, args, { cwd: folderWith(schema) });
    child.stdin.write('{"n":1e20}\n');
    expect(String(await once(child.stdout, "data"))).toContain("<stdin>:1:6");
    child.stdin.end();
    expect(await once(child, "close")).toEqual([1, null]);
  });

  it("count records, not blank lines or comments, also in files that were joined", async () => {
    const result = await keywrightIn(
      { ...schema, "a.ndjson": "\n{}\n \t\n// c\n[]\r\n\r\n\uFEFF1" },
      "validate -s s.json a.ndjson",
    );
    expect(result).toEqual({ status: 0, stdout: "1 file (3 records): 1 valid\n", stderr: "" });
  });

  it.each([
    [{ maximum: 0.1 }, "0.09999999999999999999", "0.10000000000000000001"],
    [{ not: { const: [0.1] } }, "[0.10000000000000000001]", "[0.10000000000000000000]"],
    [{ type: "integer" }, "12345678901234567891", "12345678901234567891.5"],
    [{ not: { type: "number" } }, '"1"', "9".repeat(400)],
    [{ multipleOf: 2 }, "12345678901234567890", "12345678901234567891"],
    [{ not: { uniqueItems: true } }, "[1,1]", "[12345678901234567890,12345678901234567891]"],
    [{ not: { $ref: "https://json-schema.org/draft/2020-12/schema" } }, "1", '{"maxItems":12345678901234567891}'],
  ])("round no number where %j could tell", async (rule, valid, invalid) => {
    const dump = `${`${valid}\n`.repeat(100_000 / valid.length)}${invalid}`;
    const { issues } = await reportIn({ "s.json": rule, "a.jsonl": dump }, "validate -s s.json a.jsonl");
    expect(issues).toMatchObject([{ severity: "error", line: dump.split("\n").length }]);
  });

  it("keep their order and line numbers in a file that two threads share", async () => {
    const mistakes = [
      ['{"n":1e20}', "6 maximum"],
      ['{"n":9007199254740993}', "6 maximum"],
      ['{"n":1,"n":1}', "8 duplicate-key"],
      ['{"n":}', "6 syntax"],
    ];
    const good = ['{"n":1,"a":[{"b":"é"},{"c":null}]}', '{"n":-9007199254740993}', ""];
    const lines = Array.from({ length: 1_200_000 }, (_, index) => good[index % 3]);
    const expected: string[] = [];
    for (let index = 0; index < lines.length; index += 4999) {
      const [text, place] = mistakes[index % 4];
      lines[index] = text;
      expected.push(`a.jsonl:${index + 1}:${place}`);
    }
    const { places } = await reportIn({ ...schema, "a.jsonl": lines.join("\n") }, "validate -s s.json a.jsonl");
    expect(places).toEqual(expected);
  });
});
