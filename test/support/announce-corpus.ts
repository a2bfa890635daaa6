import { hasCorpus, missingCorpus } from "../../fixtures/corpus/files.js";

export function setup(): void {
  if (hasCorpus) return;
  if (process.env.KEYWRIGHT_REQUIRE_CORPUS) throw new Error(missingCorpus);
  console.warn(`${missingCorpus} The tests that need it are skipped.`);
}
