import type { Key } from "@keywright/core/minimal";
import type { Plan } from "../plan/plan.js";

/** The results for one value. */
export type Results = Map<Plan, unknown>;

/** The conversion of a value that lay too deep for the call stack. Calling it leaves its result remembered. */
export interface Postponed {
  readonly convert: () => unknown;
  readonly depth: number;
  readonly path: readonly Key[];
}

/** What one attempt at a conversion left undone, and the results that it got by going on without. */
export interface Undone {
  readonly postponed: Postponed[];
  readonly provisional: [Results, Plan][];
}

interface Progress {
  undone: Undone | undefined;
  depth: number;
  readonly path: Key[] | undefined;
}

/**
 * Under unions each level of the data takes many frames of the call stack. So deep values are left as they are at
 * first. Here they are converted from the top of the stack, and then the conversion that met them is done again.
 */
export function finishPostponed(call: Progress, convert: () => unknown): unknown {
  const waiting: Postponed[] = [{ convert, depth: 0, path: [] }];
  let result: unknown;
  for (;;) {
    const { undone } = call;
    call.undone = undefined;
    for (const [results, plan] of undone?.provisional ?? []) results.delete(plan);
    for (const postponed of undone?.postponed ?? []) waiting.push(postponed);
    if (!undone) waiting.pop();
    const next = waiting.at(-1);
    if (!next) return result;
    call.depth = next.depth;
    call.path?.splice(0, call.path.length, ...next.path);
    result = next.convert();
  }
}
