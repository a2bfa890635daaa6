import type { Issue } from "@keywright/core";
import type { Speller } from "./spelling.js";

/** What the steps of one explanation share. */
export interface Context {
  readonly speller: Speller;
  /** Whether the issue has a message written for its very place in the schema. */
  isAuthored(issue: Issue): boolean;
  /** The caller's own order, if there is one. */
  readonly preference: ((a: Issue, b: Issue) => number) | undefined;
}
