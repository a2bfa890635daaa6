import { existsSync, readdirSync } from "node:fs";
import { corpusPath, readCorpusJson } from "./corpus.js";
import { type Draft, deepFreeze, dialects, type Group, type Schema } from "./groups.js";

/** `content` and `exact` are the optional files that need `assertContent` and exact numbers. */
export type SuitePart = "required" | "optional" | "format" | "content" | "exact";

export interface SuiteFile {
  /** From the suite's `tests/` folder, as in `draft7/optional/id.json`. */
  readonly path: string;
  readonly groups: readonly Group[];
}

const remoteBase = "http://localhost:1234/";
const folders = {
  required: "",
  optional: "optional/",
  format: "optional/format/",
  content: "optional/",
  exact: "optional/",
};

/** A `retrieve` that reads the suite's remote documents from disk. */
export function retrieveRemote(uri: string): Schema | undefined {
  if (!uri.startsWith(remoteBase)) return undefined;
  const path = ["test-suite", "remotes", uri.slice(remoteBase.length)];
  return existsSync(corpusPath(...path)) ? deepFreeze(readCorpusJson<Schema>(...path)) : undefined;
}

function belongsTo(part: SuitePart, name: string): boolean {
  if (part === "required" || part === "format") return true;
  if (name === "content.json") return part === "content";
  return part === (name === "zeroTerminatedFloats.json" ? "exact" : "optional");
}

export function loadSuite(draft: Draft, part: SuitePart): SuiteFile[] {
  const folder = `${draft}/${folders[part]}`;
  const options = {
    defaultDialect: dialects[draft],
    retrieve: retrieveRemote,
    ...(part === "format" && { assertFormats: true }),
    ...(part === "content" && { assertContent: true }),
  };
  return readdirSync(corpusPath("test-suite", "tests", folder))
    .filter((name) => name.endsWith(".json") && belongsTo(part, name))
    .sort()
    .map((name) => ({
      path: folder + name,
      groups: readCorpusJson<Group[]>("test-suite", "tests", folder, name).map((group) => ({ ...group, options })),
    }));
}
