import { describe, expect, test } from "vitest";
import { explainMistakes } from "../../fixtures/corpus/blame-score.js";
import { hasCorpus } from "../../fixtures/corpus/files.js";
import { explainSlips } from "../../fixtures/corpus/slip-score.js";

const share = (outcomes, name) => outcomes.filter((outcome) => outcome[name]).length / outcomes.length;

describe.skipIf(!hasCorpus("schemastore", "mistakes.jsonl", "slips.jsonl"))("real files", () => {
  test("one mistake is found, and told alone", () => {
    const outcomes = explainMistakes();
    expect(share(outcomes, "right")).toBeGreaterThanOrEqual(0.995);
    expect(share(outcomes, "alone")).toBeGreaterThanOrEqual(0.995);
  });

  test("each slip is one issue, and its fix undoes it", () => {
    const outcomes = explainSlips();
    expect(share(outcomes, "oneEach")).toBeGreaterThanOrEqual(0.98);
    expect(share(outcomes, "restored")).toBeGreaterThanOrEqual(0.94);
    expect(share(outcomes, "wrong")).toBeLessThanOrEqual(0.02);
  });
});
