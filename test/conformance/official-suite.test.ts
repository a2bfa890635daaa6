import { describe, expect, it } from "vitest";
import { hasCorpus, suiteIsCounted } from "../../fixtures/corpus/files.js";
import { loadSuite } from "../../fixtures/corpus/suite.js";
import { countCases, standardDrafts } from "../../fixtures/groups.js";
import { expectCaseCount } from "../support/case-count.js";
import { engines, failuresOf } from "../support/conformance.js";

const sections = [
  ["required", standardDrafts, 4942],
  ["optional", standardDrafts, 633],
  ["format", standardDrafts, 2741],
  ["content", ["draft7"], 10],
  ["required", ["draft3"], 435],
  ["optional", ["draft3"], 21],
  ["format", ["draft3"], 100],
] as const;

describe.skipIf(!hasCorpus("test-suite")).each(sections)(
  "the official suite's %s cases for %j",
  (part, drafts, count) => {
    const files = hasCorpus("test-suite") ? drafts.flatMap((draft) => loadSuite(draft, part)) : [];

    it(suiteIsCounted ? `number ${count}` : "are there", () => {
      expectCaseCount(countCases(files.flatMap((file) => file.groups)), suiteIsCounted ? count : undefined);
    });

    it.each(files.map((file) => [file.path, file.groups]))("%s", (_, groups) => {
      const failures = engines.flatMap((engine) =>
        groups.flatMap((group) => failuresOf(group, engine)).map((failure) => `${engine}: ${failure}`),
      );
      expect(failures).toEqual([]);
    });
  },
);
