import { isObject, type Subschema, Types, typeOf } from "@keywright/core/minimal";
import type { Plan } from "../plan/plan.js";
import type { Union } from "../plan/union.js";
import { countChanges, mergeChanges } from "../values/changes.js";
import { childOf, isContainer, isSameKind, keysOf } from "../values/containers.js";
import type { Call } from "./call.js";
import { isOrBecomesOneOf } from "./convert-itself.js";
import type { Pass } from "./pass.js";
import { KeywordRun } from "./run-keyword.js";

/** A branch with a wrong tag cannot pass, and is tried only to find the most likely one. So only this many are. */
const MAX_MISMATCHED = 32;

/** A branch, and what it would make of the value. */
interface Trial {
  readonly branch: Subschema;
  readonly result: unknown;
  readonly changes: number;
}

/** The first of those whose measures are least, compared in order. */
function least<T>(items: readonly T[], measure: (item: T) => readonly number[]): T | undefined {
  let best: { readonly item: T; readonly measures: readonly number[] } | undefined;
  for (const item of items) {
    const measures = measure(item);
    const difference = best?.measures.map((one, index) => (measures[index] as number) - one).find(Boolean);
    if (!best || (difference ?? 0) < 0) best = { item, measures };
  }
  return best?.item;
}

/** The branches in groups, from those whose tags match best. */
function byTags({ coerce, call }: Pass, union: Union, value: unknown): (readonly Subschema[])[] {
  if (!isObject(value)) return [union.branches];
  const groups = new Map<number, Subschema[]>();
  for (const branch of union.branches) {
    let score = 0;
    for (const [name, values] of union.tagsOf(branch)) {
      const tag = childOf(value, name);
      if (tag !== undefined) score += isOrBecomesOneOf(tag, values, coerce) ? 1 : -1;
    }
    if (!groups.get(score)?.push(branch)) groups.set(score, [branch]);
  }
  const mayMendTags = call.planner.parts.hasConverters;
  return [...groups]
    .sort(([a], [b]) => b - a)
    .map(([score, branches]) => (score < 0 && !mayMendTags ? branches.slice(0, MAX_MISMATCHED) : branches));
}

/** How many of the value's children are wrong or missing for the branch, and (negated) how many are right. */
function countMistakes({ call }: Pass, { branch, result }: Trial, value: unknown): [wrong: number, right: number] {
  if (!isContainer(result)) return [1, 0];
  const { members, items } = call.planner.planFor(branch);
  const before = isSameKind(value, result) && isContainer(value) ? keysOf(value) : [];
  const wanted = new Set([...before, ...(isObject(result) ? branch.summary.required : [])]);
  let wrong = [...wanted].filter((key) => childOf(result, key) === undefined).length;
  let right = 0;
  for (const key of keysOf(result)) {
    const plan = typeof key === "number" ? items.at(key) : members.get(key)?.plan;
    const child = plan && childOf(result, key);
    if (!plan || child === undefined) continue;
    if (call.at(key, () => call.passes(plan, child))) right--;
    else wrong++;
  }
  return [Math.max(wrong, 1), right];
}

/** Where no branch can pass, the one that was most likely meant converts what it can, so that only mistakes are left. */
function nearest(pass: Pass, union: Union, trials: readonly Trial[], value: unknown): Trial | undefined {
  const takesOne = union.branches.some(({ summary }) => summary.types & ~(Types.array | Types.null));
  const isNear = ({ branch: { summary }, result }: Trial): boolean =>
    (summary.types & typeOf(result)) !== 0 &&
    (summary.values?.has(result as never) ?? true) &&
    !(takesOne && Array.isArray(result) && !Array.isArray(value) && result.length === 1);
  return least(trials.filter(isNear), (trial) => [...countMistakes(pass, trial, value), trial.changes]);
}

/** The branch that is to convert a value, and whether it can pass. */
export interface Winner {
  readonly branch: Subschema;
  readonly passes: boolean;
  /** The value with the changes that the branch needs. */
  readonly result: unknown;
}

/** The first branch but `except` that takes the value as it is. */
function passing(call: Call, union: Union, value: unknown, except?: Subschema): Subschema | undefined {
  for (const branch of union.candidates(value)) if (branch !== except && call.test(branch, value)) return branch;
  return undefined;
}

function wins(call: Call, plan: Plan, union: Union, { branch, result, changes }: Trial): boolean {
  if (changes === 0 || !(plan.admittedTypes & typeOf(result)) || !call.test(branch, result)) return false;
  return !(union.exclusive && passing(call, union, result, branch));
}

/** Chooses the branch that converts `value`. `view` is that value as `plan` alone converts it. */
export function chooseBranch(pass: Pass, plan: Plan, union: Union, value: unknown, view: unknown): Winner | undefined {
  const { call, needed } = pass;
  if (!union.keyword.appliesTo(view)) return undefined;
  let branch = passing(call, union, view);
  if (branch) return { branch, passes: true, result: view };
  if (!union.needsBranch && new KeywordRun(call, union.keyword, view).valid) return undefined;
  // A default beside the union must not keep a branch from passing.
  const bare = pass === needed || view === value ? view : needed.apply(plan, value);
  branch = bare === view ? undefined : passing(call, union, bare);
  if (branch) return { branch, passes: true, result: bare };

  // Each branch starts from the input, whose results are remembered. Starting from `view` would take exponential time.
  const source = needed.convertItself(plan, value);
  const bases = bare === view ? [view] : [view, bare];
  const failed: Trial[][] = [];
  let best: Trial | undefined;
  for (const group of byTags(pass, union, view)) {
    const losers: Trial[] = [];
    for (const branch of group) {
      const converted = needed.convert(call.planner.planFor(branch), source);
      for (const base of bases) {
        const result = mergeChanges(source, base, converted);
        const trial = { branch, result, changes: countChanges(base, result) };
        if (wins(call, plan, union, trial)) {
          if (!best || trial.changes < best.changes) best = trial;
          break;
        }
        if (base === bare) losers.push(trial);
      }
      if (best?.changes === 1) break;
    }
    if (best) return { branch: best.branch, passes: true, result: best.result };
    failed.push(losers);
  }
  for (const trials of failed) best ??= nearest(pass, union, trials, bare);
  // A scalar that stays as it is has nothing to gain from a branch.
  return best && (best.changes > 0 || isContainer(view))
    ? { branch: best.branch, passes: false, result: best.result }
    : undefined;
}
