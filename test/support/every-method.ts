import { describe, expect, it } from "vitest";
import { ownJudges } from "../../fixtures/fuzz/judges.js";
import type { Json, JsonObject } from "../../fixtures/fuzz/vocabulary.js";

/** A case in the form that `pnpm fuzz` prints, with the verdict that the specification gives it. */
interface SettledCase {
  /** `r0` is the schema, and the others are the documents that it refers to. */
  readonly documents: JsonObject;
  readonly value: Json;
  readonly valid: boolean;
}

/** Declares one test for each way in which the fuzzer gets a verdict. */
export function inEveryMethod(title: string, { documents, value, valid }: SettledCase): void {
  describe(title, () => {
    it.each(Object.entries(ownJudges(documents)))("%s", (_, judge) => expect(judge(value)).toBe(valid));
  });
}
