import { describe, expect, it } from "vitest";
import { corpusPath, hasCorpus } from "../../fixtures/corpus/files.js";
import { readCatalog } from "../../fixtures/corpus/schemastore.js";
import { NODE_FLAGS } from "../support/node-flags.js";
import { parseReport, runProgram } from "./support/run.js";

/** All that the binary does is to import this. */
const ENTRY = new URL("../../packages/keywright/dist/cli.js", import.meta.url);

/**
 * Runs one command after another, since a process for each schema would take minutes. The schemas name real hosts:
 * none is allowed, and without `fetch` not even a fault could reach one.
 */
const BATCH = `
  import { setMaxListeners } from "node:events";
  import { json } from "node:stream/consumers";
  globalThis.fetch = undefined;
  setMaxListeners(Infinity, process, process.stdout, process.stderr);
  for (const [index, args] of (await json(process.stdin)).entries()) {
    process.argv = ["node", "keywright", ...args];
    await import(${JSON.stringify(ENTRY)} + "?" + index);
    process.stdout.write("status " + process.exitCode + "\\n");
  }`;

async function runAll(commands: string[][]) {
  const options = { cwd: corpusPath("schemastore"), input: JSON.stringify(commands) };
  const { stdout, stderr } = await runProgram(
    process.execPath,
    [...NODE_FLAGS, "--input-type=module", "-e", BATCH],
    options,
  );
  expect(stderr).toBe("");
  return Array.from(stdout.matchAll(/(.*?)^status (\d)\n/gms), ([, report, status]) => ({
    ...parseReport(report),
    status: Number(status),
  }));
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
