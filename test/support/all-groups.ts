import { loadReported } from "../../fixtures/corpus/reported.js";
import { loadSchemaStore } from "../../fixtures/corpus/schemastore.js";
import { loadSuite } from "../../fixtures/corpus/suite.js";
import { type Draft, dialects, type Group } from "../../fixtures/groups.js";

/** How many cases `loadAllGroups` gives. */
export const allCases = 10_501;

/** The official suite but for its cases of exact numbers, SchemaStore and the reported input. */
export function loadAllGroups(): Group[] {
  const parts = ["required", "optional", "format", "content"] as const;
  const suite = (Object.keys(dialects) as Draft[])
    .flatMap((draft) => parts.flatMap((part) => loadSuite(draft, part)))
    .flatMap(({ path, groups }) => groups.map((group) => ({ ...group, description: `${path}: ${group.description}` })));
  return [...suite, ...loadSchemaStore(), ...loadReported()];
}
