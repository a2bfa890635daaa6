import { describe, expect, it } from "vitest";
import { corpusPath, hasCorpus } from "../../fixtures/corpus/files.js";
import { readCatalog } from "../../fixtures/corpus/schemastore.js";
import { runInReusedProcess } from "./support/reused-process.js";
import { parseReport } from "./support/run.js";

/** The schemas name real hosts: none is allowed, and without `fetch` not even a fault could reach one. */
async function runAll(commands: string[][]) {
  const reports = [];
  for (const args of commands) {
    const { stdout, stderr, status } = await runInReusedProcess(args, corpusPath("schemastore"), {
      withoutFetch: true,
    });
    expect(stderr).toBe("");
    reports.push({ ...parseReport(stdout), status });
  }
  return reports;
}

describe.skipIf(!hasCorpus("schemastore"))("SchemaStore", () => {
  it("gives each file its label, read as it was written, with the schemas it refers to found on disk", async () => {
    const catalog = readCatalog().filter(({ valid, invalid }) => valid.length + invalid.length > 0);
    const common = ["validate", "--draft", "7", "--output", "json", "--schema"];
    const reports = await runAll(
      catalog.map(({ schema, valid, invalid }) => [...common, `schemas/${schema}`, ...valid, ...invalid]),
    );
    expect(reports.map(({ status, statuses }) => ({ status, statuses }))).toEqual(
      catalog.map(({ valid, invalid }) => ({
        status: invalid.length > 0 ? 1 : 0,
        statuses: Object.fromEntries([
          ...valid.map((file) => [file, "valid"]),
          ...invalid.map((file) => [file, "invalid"]),
        ]),
      })),
    );
  });

  it("finds no error in its schemas", async () => {
    const [{ issues, status }] = await runAll([["check", "--draft", "7", "--output", "json", "schemas/*"]]);
    expect(issues.filter(({ severity }) => severity !== "warning")).toEqual([]);
    expect(status).toBe(0);
  });
});
