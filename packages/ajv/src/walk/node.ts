import type { Subschema, TypeSet } from "@keywright/core";
import { after, type Outcome, resume } from "./outcome.js";
import type { Place } from "./place.js";
import type { Evaluated, Run } from "./run.js";

/** How far Keywright's verdict on a subschema can stand in for walking it. Each level trusts it less. */
export const Trust = {
  /** Both verdicts hold, and the walk changes nothing. It is needed only for the errors. */
  always: 0,
  /** "Valid" holds, and the walk then changes nothing. An invalid value may yet be coerced, say. */
  ifValid: 1,
  /** Even valid data must be walked: for its defaults, say, or for a keyword of the user's. */
  never: 2,
} as const;
export type Trust = (typeof Trust)[keyof typeof Trust];

export type Check = (place: Place, run: Run, evaluated: Evaluated) => Outcome;

export interface Step {
  /** The types of value that it applies to. */
  readonly types: TypeSet;
  readonly check: Check;
}

/** A subschema, with its keywords as steps in Ajv's order. */
export interface Node {
  readonly subschema: Subschema;
  readonly steps: readonly Step[];
  readonly allErrors: boolean;
  readonly trust: Trust;
  /** Whether it applies other subschemas. If not, its steps are as quick as asking for the verdict. */
  readonly applies: boolean;
  readonly readsEvaluated: boolean;
}

export function runSteps(
  steps: readonly Step[],
  all: boolean,
  place: Place,
  run: Run,
  evaluated: Evaluated,
  start = 0,
): Outcome {
  // `every`, written out: this runs for each value, and a closure would double its cost.
  let valid = true;
  for (let index = start; index < steps.length; index++) {
    const step = steps[index] as Step;
    const outcome = (step.types & place.type) === 0 || step.check(place, run, evaluated);
    if (outcome === true) continue;
    if (outcome !== false) return resume(outcome, valid, all, stepsFrom(index + 1, steps, all, place, run, evaluated));
    if (!all) return false;
    valid = false;
  }
  return valid;
}

function stepsFrom(start: number, ...args: [readonly Step[], boolean, Place, Run, Evaluated]): () => Outcome {
  return () => runSteps(...args, start);
}

/** Runs the node's steps, whatever Keywright's verdict is. */
export function walk(node: Node, place: Place, run: Run, evaluated?: Evaluated): Outcome {
  if (node.readsEvaluated) return walkAlone(node, place, run, evaluated);
  return runSteps(node.steps, node.allErrors, place, run, evaluated);
}

/** `unevaluated*` must not see the keys that the keywords around its schema have marked. */
function walkAlone(node: Node, place: Place, run: Run, outer: Evaluated): Outcome {
  const own: Evaluated = new Set();
  return after(runSteps(node.steps, node.allErrors, place, run, own), (valid) => {
    for (const key of own) outer?.add(key);
    return valid;
  });
}

export function apply(node: Node, place: Place, run: Run, evaluated?: Evaluated): Outcome {
  if (node.applies && node.trust !== Trust.never) {
    if (run.test(node.subschema, place.value, evaluated)) return true;
    if (node.trust === Trust.always && !run.wantsErrors) return false;
  }
  return walk(node, place, run, evaluated);
}

/** Applies a subschema that may fail in valid data, so its keys count as evaluated only if it passes. */
export function attempt(node: Node, place: Place, run: Run, evaluated: Evaluated): Outcome {
  if (!evaluated) return apply(node, place, run);
  const own: Evaluated = new Set();
  return after(apply(node, place, run, own), (valid) => {
    if (valid) for (const key of own) evaluated.add(key);
    return valid;
  });
}

/** Like `attempt`, without errors. */
export function attemptQuietly(node: Node, place: Place, run: Run, evaluated?: Evaluated): Outcome {
  const { quiet } = run;
  run.quiet = true;
  return after(attempt(node, place, run, evaluated), (valid) => {
    run.quiet = quiet;
    return valid;
  });
}
