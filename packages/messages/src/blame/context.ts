import type { Issue } from "@keywright/core/minimal";
import type { SpellChecker } from "../util/spelling.js";

export const MAX_BRANCHES = 30_000;

/** The state and settings of one call of `explain`. */
export interface ExplainContext {
  readonly spellChecker: SpellChecker;
  /** How many more branches may be examined. Once none are left, a failed union is reported as a whole. */
  branchesLeft: number;
  /** Whether a template was written for the issue's place in the schema. */
  hasOwnMessage(issue: Issue): boolean;
  /** Orders issues by the options `compare` and `weights`, if either was given. */
  readonly preference: ((a: Issue, b: Issue) => number) | undefined;
}
