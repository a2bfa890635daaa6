import type { Context, Issue } from "@keywright/core/minimal";
import type { LocalePhrases } from "../api/locale.js";
import type { MessagesOptions } from "../api/options.js";
import type { UnionOverview } from "./union-overview.js";

/** The plugin's options, resolved for one language: everything that a message depends on besides its issue. */
export interface Wording {
  /** Lower-case language tags, the most specific first. */
  readonly languageTags: readonly string[];
  readonly phrases: LocalePhrases;
  /** The context of the call. Only template functions get it, and nothing that they return is cached here. */
  readonly context: Context | undefined;
  readonly mask: string | undefined;
  readonly templates: MessagesOptions["templates"];
  /** The entries of `templates` whose key is a schema location. */
  readonly templatesByLocation: ReadonlyMap<string, unknown> | undefined;
  /** Caches the sentence for each `enum`, by its list of values. */
  readonly enumSentences: WeakMap<object, string>;
  /** Caches the overview of each union, by its list of branches. */
  readonly unionOverviews: WeakMap<object, UnionOverview>;
}

/** Words a nested issue. It is passed as an argument, since importing `wordIssue` would make a circle. */
export type WordIssue = (issue: Issue, wording: Wording) => string;
