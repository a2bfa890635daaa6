import { type Application, type Issue, readProperty } from "@keywright/core/minimal";
import { type ExplainContext, MAX_BRANCHES } from "../blame/context.js";
import { findMistakes } from "../blame/find-mistakes.js";
import type { Mistake } from "../blame/mistake.js";
import { changeKey } from "../blame/mistake-keys.js";
import { type Edit, edited } from "../edits/edit.js";
import { rootOf } from "../schema/children.js";
import { issuesOf } from "../schema/revalidate.js";
import { SpellChecker } from "../util/spelling.js";

/** What some edits do to the mistakes in the data. */
export interface Outcome {
  /** The `changeKey` of each mistake that is gone. */
  readonly mended: ReadonlySet<string>;
  readonly added: readonly Mistake[];
}

/** The work that is left for trials, in values validated. Once none is left, no further trial starts. */
export interface Budget {
  left: number;
}

/** Examining an issue or a branch takes about as long as validating this many values. */
const ISSUE_COST = 50;
const MAX_ISSUES = 5000;
const MAX_MEASURED = 1_000_000;

/** A string counts as a value for each this many characters. */
const CHARACTERS_PER_VALUE = 50;

interface Size {
  readonly values: number;
  readonly depth: number;
}

/** Stops at about `most` values, since the data may be circular. */
function measure(data: unknown, most: number): Size {
  let [values, depth] = [1, 0];
  for (let level = [data]; level.length > 0 && values < most; depth++) {
    const next: unknown[] = [];
    for (const value of level) {
      if (typeof value === "string") values += value.length / CHARACTERS_PER_VALUE;
      if (typeof value !== "object" || value === null || values >= most) continue;
      const keys = Object.keys(value);
      for (const key of keys) next.push(readProperty(value, key));
      values += keys.length;
    }
    level = next;
  }
  return { values, depth };
}

/** The work of one search for mistakes on its branches and spellings. */
export function workIn({ branchesLeft, spellChecker }: ExplainContext, issueCost = ISSUE_COST): number {
  return issueCost * (MAX_BRANCHES - branchesLeft) + spellChecker.spent / 4;
}

/** Tries edits on copies of one validated value. Mistakes are compared, since a union's one issue may stand for several. */
export class Trials {
  readonly #issue: Issue;
  readonly #root: Application;
  readonly #context: ExplainContext;
  #size: Size | undefined;
  /** `null` if the mistakes of the unchanged data cannot be found. */
  #before: ReadonlyMap<string, Mistake> | null | undefined;

  /** `issue` is any of those found in the value. */
  constructor(issue: Issue, context: ExplainContext) {
    this.#issue = issue;
    this.#root = rootOf(issue.application);
    this.#context = context;
  }

  /** `undefined` if the edits do not fit the data, or the budget is spent. */
  try(edits: readonly Edit[], budget: Budget): Outcome | undefined {
    const { instance } = this.#root;
    const copy = budget.left > 0 ? edited(instance, edits) : undefined;
    if (!copy) return undefined;
    this.#size ??= measure(instance, MAX_MEASURED);
    // Found anew, since `explain` may have been given only some of the issues.
    if (this.#before === undefined) this.#before = this.#mistakesIn(instance, budget) ?? null;
    const before = this.#before;
    const after = before && this.#mistakesIn(copy.data, budget);
    if (!before || !after) return undefined;
    return {
      mended: new Set([...before.keys()].filter((key) => !after.has(key))),
      added: [...after].filter(([key]) => !before.has(key)).map(([, mistake]) => mistake),
    };
  }

  #mistakesIn(instance: unknown, budget: Budget): Map<string, Mistake> | undefined {
    const { subschema } = this.#root;
    const issues = issuesOf(
      this.#issue,
      { subschema, instance, parent: undefined, keyword: undefined, key: undefined },
      MAX_ISSUES,
    );
    const { values, depth } = this.#size as Size;
    // An issue's path and its search grow with its depth.
    const issueCost = ISSUE_COST * (1 + depth / 5);
    budget.left -= values + issueCost * (issues?.length ?? MAX_ISSUES);
    if (!issues || issues.length === MAX_ISSUES) return undefined;
    const context = { ...this.#context, spellChecker: new SpellChecker(), branchesLeft: MAX_BRANCHES };
    try {
      return new Map(findMistakes(issues, context).map((mistake) => [changeKey(mistake), mistake]));
    } catch {
      // A keyword threw in a branch, on a value that the user never gave it.
      return undefined;
    } finally {
      budget.left -= workIn(context, issueCost);
    }
  }
}
