import type { Hooks } from "../api/hooks.js";
import type { Issue, WordingOptions } from "../api/issue.js";
import { FullFailure } from "../issues/failure.js";
import { Frame } from "../issues/frame.js";
import { createIssue, type IssueContext } from "../issues/issue.js";
import type { Key } from "../json/types.js";
import type { SchemaNode } from "../tree/node.js";
import { Obstacles } from "./obstacles.js";
import type { Program } from "./program.js";
import { Reporter } from "./reporter.js";

/** The branches of one result hold about this many times `maxErrors` issues; after that, one issue each. */
const BRANCH_BUDGET = 100;

/** Finds the issues of one invalid value, and later those in the branches of its unions. */
export class IssueFinder implements IssueContext {
  declare readonly program: Program;
  declare readonly hooks: Hooks;
  declare readonly wording: WordingOptions | undefined;
  readonly #maxErrors: number;
  #budget: number;

  constructor(program: Program, maxErrors: number, hooks: Hooks, wording: WordingOptions | undefined) {
    this.program = program;
    this.hooks = hooks;
    this.wording = wording;
    this.#maxErrors = maxErrors;
    this.#budget = BRANCH_BUDGET * maxErrors;
  }

  /** The first `limit` issues of an application. Without a `union`, it is known to fail, so there is at least one. */
  find(frame: Frame<SchemaNode>, limit: number, union?: Issue): Issue[] {
    const { program } = this;
    const issues: Issue[] = [];
    const obstacles = new Obstacles();
    program.call(
      (call) => {
        call.expectRepeats();
        new Reporter({ program, call, context: this, union, issues, limit, obstacles }, frame, 0, undefined).run();
      },
      this.wording,
      frame,
    );
    const cause = obstacles.first;
    if (issues.length > 0 || (union && !cause)) return issues;
    // An obstacle hides the mistake, or a keyword answers differently when it is asked again.
    const hidden = cause && { cause, message: "cannot be examined: {reason}", params: { reason: cause.message } };
    return [createIssue(frame, "false", FullFailure.from(hidden ?? {}), this, union)];
  }

  findInBranch(union: Issue, holder: Frame, branch: SchemaNode, at: readonly Key[]): readonly Issue[] {
    const frame = new Frame(branch, union.instance, holder.descend(at.slice(0, -1)), union.keyword, at.at(-1));
    const issues = this.find(frame, Math.max(1, Math.min(this.#maxErrors, this.#budget)), union);
    this.#budget -= issues.length;
    return issues;
  }
}
