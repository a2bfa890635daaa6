import { describe, expect, it } from "vitest";
import { engines, failuresOf } from "./support/conformance.js";
import { hasCorpus } from "./support/corpus.js";
import { loadReported } from "./support/reported.js";

describe.skipIf(!hasCorpus)("input that other validators were reported to get wrong", () => {
  it("has 51 groups", () => {
    expect(loadReported()).toHaveLength(51);
  });

  it.each(engines)("gets the right verdict, %s", (engine) => {
    expect(loadReported().flatMap((group) => failuresOf(group, engine))).toEqual([]);
  });
});
