import { availableParallelism } from "node:os";
import { describe, expect, it } from "vitest";
import { corpusPath, hasCorpus } from "../support/corpus.js";
import { readCatalog } from "../support/schemastore.js";
import { keywright, parseReport } from "./support/run.js";

/** The schemas name real hosts. None is allowed, and without `fetch` not even a fault could reach one. */
const OFFLINE = { NODE_OPTIONS: "--import data:text/javascript,globalThis.fetch=undefined" };

describe.skipIf(!hasCorpus)("SchemaStore", () => {
  // Each document that a schema refers to is found beside it in the corpus.
  it("gives each file its label, read as it was written", { timeout: 600_000 }, async () => {
    const cwd = corpusPath("schemastore");
    const catalog = readCatalog().filter(({ valid, invalid }) => valid.length + invalid.length > 0);
    const labels = catalog.flatMap(({ valid, invalid }) => [
      ...valid.map((file) => [file, "valid"]),
      ...invalid.map((file) => [file, "invalid"]),
    ]);
    const found: Record<string, string> = {};
    const entries = catalog.values();
    let complaints = "";
    async function work() {
      for (const { schema, valid, invalid } of entries) {
        const args = ["validate", "--draft", "7", "--output", "json", "-s", `schemas/${schema}`, ...valid, ...invalid];
        const { stdout, stderr } = await keywright(args, { cwd, env: OFFLINE });
        complaints += stderr;
        if (stdout.endsWith("}\n")) Object.assign(found, parseReport(stdout).statuses);
      }
    }
    await Promise.all(Array.from({ length: availableParallelism() }, work));
    expect(complaints).toBe("");
    expect(found).toEqual(Object.fromEntries(labels));
  });
});
