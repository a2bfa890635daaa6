import type { Pattern } from "@keywright/core";
import { backtrackingPattern } from "./linear/backtracking.js";
import { type BoundedRegExpOptions, DEFAULT_STEPS, readSteps } from "./linear/options.js";
import { type ParsedPattern, parse } from "./linear/parse.js";
import { type LinearPattern, linearPattern } from "./linear/re2.js";

export type { BoundedRegExpOptions };

declare module "@keywright/core/minimal" {
  interface Limits {
    /** Only a name for `LimitError.limit`. Set this limit with `boundedRegExp({ steps })`, not in `limits`. */
    readonly steps?: never;
  }
}

/** RE2 gets texts of any length up to this size of pattern. Its worst time is the size times the length. */
const SMALL_SIZE = 500;
/** What one instruction of RE2 may cost for one character, in steps. */
const RE2_STEPS = 4;

/**
 * For the `regExp` option: a pattern that is matched in time linear in the length of the text.
 * Throws a `SyntaxError` for one that is malformed, is too large, or has a look-around or a back-reference.
 */
export function linearRegExp(source: string): Pattern {
  const { test } = linearPattern(parse(source));
  return { test };
}

function linearIfPossible(parsed: ParsedPattern): LinearPattern | undefined {
  try {
    return linearPattern(parsed);
  } catch (error) {
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
}

/**
 * Makes a value for the `regExp` option. It matches in linear time where it can, and otherwise backtracks for at most
 * `steps` steps on one text, and then throws a `LimitError`.
 */
export function boundedRegExp(options?: BoundedRegExpOptions): (source: string) => Pattern {
  const steps = readSteps(options);
  return (source) => {
    const parsed = parse(source);
    const linear = linearIfPossible(parsed);
    if (linear && linear.size <= SMALL_SIZE) return { test: linear.test };
    const backtracking = backtrackingPattern(parsed, steps);
    if (!linear) return backtracking;
    const longest = Math.max(steps, DEFAULT_STEPS) / (linear.size * RE2_STEPS);
    return { test: (text) => (text.length <= longest ? linear : backtracking).test(text) };
  };
}
