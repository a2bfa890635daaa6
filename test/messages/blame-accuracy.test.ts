import { describe, expect, test } from "vitest";
import { explainMistakes } from "../../fixtures/corpus/blame-score.js";
import { hasCorpus } from "../../fixtures/corpus/files.js";

describe.skipIf(!hasCorpus("schemastore", "mistakes.jsonl"))("real files with one mistake", () => {
  test("the mistake is found, and told alone", () => {
    const outcomes = explainMistakes();
    expect(outcomes.filter(({ right }) => right).length / outcomes.length).toBeGreaterThanOrEqual(0.985);
    expect(outcomes.filter(({ alone }) => alone).length / outcomes.length).toBeGreaterThanOrEqual(0.97);
  });
});
