import { type Key, own } from "../json/types.js";
import { withoutOverflow } from "../limits.js";
import { Finding } from "../output/finding.js";
import { Frame } from "../output/frame.js";
import { createIssue, type IssueContext } from "../output/issue.js";
import type { Issue, WordingOptions } from "../output/issue-types.js";
import type { Hooks } from "../plugins/hooks.js";
import type { Program } from "../program.js";
import type { SchemaNode } from "../schema/node.js";
import type { Subschema } from "../schema/subschema.js";
import type { Guard } from "./guard.js";
import { Reporter } from "./reporter.js";

/** The branches of one result hold about this many times `maxErrors` issues; after that, one issue each. */
const BRANCH_BUDGET = 100;

/** Runs `action` as one call from the user: a stack overflow becomes a `LimitError`, and nothing is remembered. */
export function guarded<T>(guard: Guard, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw withoutOverflow(error);
  } finally {
    if (guard.used) guard.reset();
  }
}

/** Finds the issues of one invalid value, and later those in the branches of its unions. */
export class IssueFinder implements IssueContext {
  readonly wording: WordingOptions | undefined;
  readonly #program: Program;
  readonly #hooks: Pick<Hooks, "message">;
  readonly #maxErrors: number;
  #budget: number;

  constructor(program: Program, maxErrors: number, hooks: Pick<Hooks, "message">, wording: WordingOptions | undefined) {
    this.wording = wording;
    this.#program = program;
    this.#hooks = hooks;
    this.#maxErrors = maxErrors;
    this.#budget = BRANCH_BUDGET * maxErrors;
  }

  word(issue: Issue, wording: WordingOptions | undefined): string | undefined {
    return this.#hooks.message.call(undefined, issue, wording);
  }

  /** The first `limit` issues of an application that is known to fail. */
  find(frame: Frame, limit: number, union?: Issue): Issue[] {
    const issues: Issue[] = [];
    const search = { program: this.#program, context: this, union, issues, limit };
    this.#run(() => new Reporter(search, frame, 0, undefined).run());
    // Only a keyword that answers differently when asked again gets here.
    if (issues.length === 0) issues.push(createIssue(frame, "false", new Finding(), this, union));
    return issues;
  }

  expand(union: Issue, branch: Subschema, at: readonly Key[]): readonly Issue[] {
    const parent = descend(union.application as Frame, at.slice(0, -1));
    const frame = new Frame(branch, union.instance, parent, union.keyword, at.at(-1));
    if (this.#run(() => this.#program.test(branch as SchemaNode, frame.instance, 0))) return [];
    const issues = this.find(frame, Math.max(1, Math.min(this.#maxErrors, this.#budget)), union);
    this.#budget -= issues.length;
    return issues;
  }

  #run(action: () => boolean): boolean {
    const { guard } = this.#program;
    guard.expectRepeats();
    return guarded(guard, action);
  }
}

/** Frames that only lead along `path` in the instance. */
export function descend(frame: Frame, path: readonly Key[]): Frame {
  return path.reduce(
    (parent, key) => new Frame(frame.subschema, own(parent.instance, key), parent, undefined, key),
    frame,
  );
}
