import { readCorpusJson } from "./corpus.js";
import { dialects, type Group, type Schema } from "./groups.js";

interface StoredGroup extends Omit<Group, "options"> {
  readonly draft: "4" | "6" | "7" | "2019-09" | "2020-12";
  readonly assertFormats: boolean;
  readonly remotes?: Readonly<Record<string, Schema>>;
}

/** Kinds of input that users reported other validators to get wrong. */
export function loadReported(): Group[] {
  return readCorpusJson<StoredGroup[]>("reported.json").map(({ draft, assertFormats, remotes = {}, ...group }) => ({
    ...group,
    options: { defaultDialect: dialects[`draft${draft}`], assertFormats, schemas: remotes },
  }));
}
