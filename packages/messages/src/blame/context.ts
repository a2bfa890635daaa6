import type { Issue } from "@keywright/core";
import type { Speller } from "./spelling.js";

/** What the steps of one explanation share. */
export interface Context {
  readonly speller: Speller;
  /** How many more branches may be looked into. The unions beyond that are blamed as they are. */
  branchesLeft: number;
  /** Whether the issue has a message written for its very place in the schema. */
  isAuthored(issue: Issue): boolean;
  /** The caller's own order, if there is one. */
  readonly preference: ((a: Issue, b: Issue) => number) | undefined;
}
