import type { Key } from "../json/types.js";
import type { Run } from "../schema/node.js";

/** Keeps evaluation from running away. A guarded subschema spends one `fuel`, and calls `watch` if it has none. */
export interface Guard {
  fuel: number;
  /** Whether `reset` has anything to forget. */
  used: boolean;
  readonly maxDepth: number;
  tooDeep(): never;
  /** Calls `run`, or answers for it. */
  watch(run: Run, instance: unknown, depth: number, log?: Key[]): boolean;
  /** Notes that a subschema on a reference loop is entered. Returns false if that closes the loop. */
  enter(subschema: unknown, instance: unknown, depth: number): boolean;
  leave(): void;
  /** Starts remembering at once, if work has been exponential before. For many runs over the same data. */
  expectRepeats(): void;
  /** Call it before control returns to the user, who may change the data. */
  reset(): void;
}

/**
 * Remembering every verdict would slow all data down, so calls are sampled. Only when most samples
 * repeat, as they do in exponential work, are verdicts remembered, and then for a burst of calls.
 * Self-contained: standalone modules carry a copy.
 */
export function createGuard(maxDepth: number, tooDeep: () => never): Guard {
  const STRIDE = 500;
  const REPEATS = 16;
  const BURST = 2000;
  // A list stands for "valid, and these keys were evaluated"; `undefined` for a sample.
  const seen = new Map<Run, Map<unknown, Key[] | boolean | undefined>>();
  const entered: [unknown, unknown, number][] = [];
  let samples = 0;
  let repeats = 0;
  let burst = 0;
  let prone = false;
  const guard: Guard = {
    fuel: STRIDE,
    used: false,
    maxDepth,
    tooDeep,
    watch(run, instance, depth, log) {
      if (depth > maxDepth) tooDeep();
      guard.used = true;
      let verdicts = seen.get(run);
      if (!verdicts) {
        verdicts = new Map();
        seen.set(run, verdicts);
      }
      if (burst === 0) {
        samples++;
        if (verdicts.has(instance)) repeats++;
        else verdicts.set(instance, undefined);
        if (repeats < REPEATS || 2 * repeats < samples) {
          guard.fuel = STRIDE;
          return run(instance, depth, log);
        }
        samples = repeats = 0;
        burst = BURST;
        prone = true;
      }
      burst--;
      let verdict = verdicts.get(instance);
      if (verdict === undefined || (verdict === true && log)) {
        const marks = log && [];
        guard.fuel = 1;
        verdict = run(instance, depth, marks) && (marks ? [...new Set(marks)] : true);
        verdicts.set(instance, verdict);
      }
      if (log && typeof verdict === "object") for (const key of verdict) log.push(key);
      return verdict !== false;
    },
    enter(subschema, instance, depth) {
      for (let index = entered.length - 1; index >= 0; index--) {
        const [other, value, level] = entered[index] as [unknown, unknown, number];
        if (level !== depth) break;
        if (other === subschema && Object.is(value, instance)) return false;
      }
      guard.used = true;
      entered.push([subschema, instance, depth]);
      return true;
    },
    leave() {
      entered.pop();
    },
    expectRepeats() {
      if (!prone) return;
      burst = BURST;
      guard.fuel = 0;
      guard.used = true;
    },
    reset() {
      seen.clear();
      entered.length = 0;
      samples = repeats = burst = 0;
      guard.fuel = STRIDE;
      guard.used = false;
    },
  };
  return guard;
}
