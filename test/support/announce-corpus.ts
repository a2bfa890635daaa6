import { existsSync } from "node:fs";
import { corpusPath, describeMissing, suiteCheckout } from "../../fixtures/corpus/files.js";

/** Runs before all tests. The function that it returns runs after them, so its warning ends the output. */
export function setup(): () => void {
  if (suiteCheckout && !existsSync(corpusPath("test-suite", "tests"))) {
    throw new Error(`KEYWRIGHT_SUITE is not a checkout of the official suite: ${suiteCheckout} has no tests/ folder.`);
  }
  const missing = describeMissing();
  if (missing && process.env.KEYWRIGHT_REQUIRE_CORPUS) throw new Error(missing);
  return () => {
    if (missing) console.warn(`${missing}\nThe tests that read them were skipped.`);
  };
}
