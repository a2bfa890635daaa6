import { isObject, own, preview } from "@keywright/core/minimal";

export interface BoundedRegExpOptions {
  /** How much work backtracking may do on one text: a positive integer or `Infinity`. The default is 20,000,000. */
  readonly steps?: number | undefined;
}

export const DEFAULT_STEPS = 20_000_000;

/** Checks the options. An unknown one throws, so that a misspelt limit is not ignored. */
export function readSteps(options: unknown = {}): number {
  // A compiler calls its `regExp` with a pattern.
  if (typeof options === "string") throw new TypeError("boundedRegExp must be called: write regExp: boundedRegExp().");
  if (!isObject(options)) throw new TypeError(`The options must be an object, as { steps }, not ${preview(options)}.`);
  const unknown = Object.keys(options).find((name) => name !== "steps");
  if (unknown !== undefined) throw new TypeError(`There is no option ${preview(unknown)}. There is: steps.`);
  const steps = own(options, "steps");
  if (steps === undefined) return DEFAULT_STEPS;
  if (typeof steps === "number" && steps >= 1 && Math.floor(steps) === steps) return steps;
  const given = typeof steps === "number" ? steps : preview(steps);
  throw new TypeError(`The option "steps" must be a positive integer or Infinity, not ${given}.`);
}
