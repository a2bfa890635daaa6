import type { PatchOperation } from "../api/patch.js";
import type { DataSource } from "../api/source.js";
import type { ExplainContext } from "../blame/context.js";
import type { Mistake } from "../blame/mistake.js";
import { type Edit, toPatch } from "../edits/edit.js";
import { rootOf } from "../schema/children.js";
import { groupBy } from "../util/collections.js";
import { findFixes } from "./fixes.js";
import { joinMisplaced } from "./misplaced.js";
import { type Budget, Trials, workIn } from "./trials.js";

/** Every call of `explain` may spend this on keys in the wrong place, so it is far less than a fix may take. */
const MOVE_BUDGET = 400_000;
const FIX_BUDGET = 5_000_000;

/** The trials of one call of `explain`, whose issues may come from several results. */
export class Mender {
  /** The mistakes that it was given, those with a common cause joined. */
  readonly mistakes: readonly Mistake[];
  readonly #results: readonly { readonly mistakes: readonly Mistake[]; readonly trials: Trials }[];
  readonly #source: DataSource | undefined;
  #fixes: ReadonlyMap<Mistake, Edit> | undefined;

  constructor(mistakes: readonly Mistake[], context: ExplainContext, source: DataSource | undefined) {
    // Every trial would repeat the work so far.
    const budget: Budget = { left: MOVE_BUDGET - workIn(context) };
    const bySchema = groupBy(mistakes, ({ issue }) => rootOf(issue.application).subschema);
    const byResult = [...bySchema.values()].flatMap((group) => [
      ...groupBy(group, ({ issue }) => rootOf(issue.application).instance).values(),
    ]);
    this.#results = byResult.map((group) => {
      const first = group[0] as Mistake;
      const trials = new Trials(first.issue, context);
      return { mistakes: joinMisplaced(group, trials, context.spellChecker, budget), trials };
    });
    this.mistakes = this.#results.flatMap(({ mistakes }) => mistakes);
    this.#source = source;
  }

  /** The first call works out all the fixes, since they must suit each other, and its caller may then change the data. */
  fixOf(mistake: Mistake): PatchOperation[] | undefined {
    const budget: Budget = { left: FIX_BUDGET };
    this.#fixes ??= new Map(
      this.#results.flatMap(({ mistakes, trials }) => [...findFixes(mistakes, trials, budget, this.#source)]),
    );
    const edit = this.#fixes.get(mistake);
    return edit && toPatch(edit);
  }
}
