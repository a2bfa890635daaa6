import { existsSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

const root = resolve(process.env.KEYWRIGHT_CORPUS ?? fileURLToPath(new URL("../../../shared/corpus", import.meta.url)));

/** Tests that need the corpus are declared with `describe.skipIf(!hasCorpus)`, and read it only when this is true. */
export const hasCorpus: boolean = existsSync(join(root, "test-suite"));

export const missingCorpus = `No corpus at ${root}. Set KEYWRIGHT_CORPUS to its folder.`;

export function corpusPath(...segments: string[]): string {
  return join(root, ...segments);
}

export function readCorpusJson<T = unknown>(...segments: string[]): T {
  return JSON.parse(readFileSync(corpusPath(...segments), "utf8"));
}
