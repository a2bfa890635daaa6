import { beforeAll, describe, expect, it } from "vitest";
import { hasCorpus } from "../../fixtures/corpus/files.js";
import { loadReported } from "../../fixtures/corpus/reported.js";
import { loadSchemaStore } from "../../fixtures/corpus/schemastore.js";
import { countCases, type Group } from "../../fixtures/groups.js";
import { engines, failuresOf } from "../support/conformance.js";

describe.skipIf(!hasCorpus("schemastore"))("SchemaStore", () => {
  let groups: Group[];
  beforeAll(() => {
    groups = loadSchemaStore();
  });

  it("has 334 schemas and 1,476 files", () => {
    expect([groups.length, countCases(groups)]).toEqual([334, 1476]);
  });

  it.each(engines)("every schema compiles and every file gets its maintainers' verdict, %s", (engine) => {
    expect(groups.flatMap((group) => failuresOf(group, engine))).toEqual([]);
  });
});

describe.skipIf(!hasCorpus("reported.json"))("input that other validators were reported to get wrong", () => {
  it("has 51 groups", () => {
    expect(loadReported()).toHaveLength(51);
  });

  it.each(engines)("gets the right verdict, %s", (engine) => {
    expect(loadReported().flatMap((group) => failuresOf(group, engine))).toEqual([]);
  });
});
