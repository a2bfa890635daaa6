import { beforeAll, describe, expect, it } from "vitest";
import { engines, failuresOf } from "./support/conformance.js";
import { hasCorpus } from "./support/corpus.js";
import { countCases, type Group } from "./support/groups.js";
import { loadSchemaStore } from "./support/schemastore.js";

describe.skipIf(!hasCorpus)("SchemaStore", () => {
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
