import { describe, expect, it } from "vitest";
import { hasCorpus } from "../fixtures/corpus/files.js";
import { loadReported } from "../fixtures/corpus/reported.js";
import { engines, failuresOf } from "./support/conformance.js";

describe.skipIf(!hasCorpus)("input that other validators were reported to get wrong", () => {
  it("has 51 groups", () => {
    expect(loadReported()).toHaveLength(51);
  });

  it.each(engines)("gets the right verdict, %s", (engine) => {
    expect(loadReported().flatMap((group) => failuresOf(group, engine))).toEqual([]);
  });
});
