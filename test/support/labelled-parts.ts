import { type CorpusPart, suiteIsCounted } from "../../fixtures/corpus/files.js";
import { loadReported } from "../../fixtures/corpus/reported.js";
import { loadSchemaStore } from "../../fixtures/corpus/schemastore.js";
import { loadSuite } from "../../fixtures/corpus/suite.js";
import { type Draft, dialects, type Group } from "../../fixtures/groups.js";

/** A part of the corpus whose values are labelled valid or invalid. */
interface LabelledPart {
  readonly title: string;
  readonly part: CorpusPart;
  readonly load: () => Group[];
  /** How many cases `load` gives, where that is known. */
  readonly cases: number | undefined;
}

/** Without the cases that need exact numbers. */
function loadWholeSuite(): Group[] {
  const parts = ["required", "optional", "format", "content"] as const;
  return (Object.keys(dialects) as Draft[])
    .flatMap((draft) => parts.flatMap((part) => loadSuite(draft, part)))
    .flatMap(({ path, groups }) => groups.map((group) => ({ ...group, description: `${path}: ${group.description}` })));
}

export const labelledParts: readonly LabelledPart[] = [
  { title: "the official suite", part: "test-suite", load: loadWholeSuite, cases: suiteIsCounted ? 8882 : undefined },
  { title: "SchemaStore", part: "schemastore", load: loadSchemaStore, cases: 1476 },
  { title: "the reported input", part: "reported.json", load: loadReported, cases: 143 },
];
