import { LimitError, type Pattern, preview } from "@keywright/core/minimal";
import { compile } from "./compile.js";
import { Matcher } from "./matcher.js";
import type { ParsedPattern } from "./parse.js";

/** What a text gets however many others went past the limit: enough for a pattern that reads it a few times. */
const LEAST_STEPS = 1000;
const LEAST_STEPS_PER_CHARACTER = 50;
/** After this many halvings nothing is left to halve. */
const MAX_REFUSED = 32;

/**
 * A pattern that throws a `LimitError` where a text takes more than `steps`.
 *
 * The search for issues goes on after that error, so one call may bring thousands of such texts. Each therefore halves
 * the steps of those after it. A pattern cannot see where a call ends, so this lasts until the running code yields.
 */
export function backtrackingPattern(parsed: ParsedPattern, steps: number): Pattern {
  const matcher = new Matcher(compile(parsed));
  const name = preview(parsed.written);
  /** The texts that went past the limit, with the message for each. One call may try a text several times. */
  const refused = new Map<string, string>();

  function refuse(text: string, allowed: number): LimitError {
    if (refused.size === 0) Promise.resolve().then(() => refused.clear());
    const halved = allowed < steps ? ", and is halved for each text that just went past it" : "";
    const message = `The pattern ${name} backtracks too much: boundedRegExp's steps is ${steps}${halved}.`;
    if (refused.size < MAX_REFUSED) refused.set(text, message);
    return new LimitError("steps", message);
  }

  function stepsFor(text: string): number {
    if (refused.size === 0) return steps;
    const least = Math.min(steps, LEAST_STEPS + LEAST_STEPS_PER_CHARACTER * text.length);
    return Math.max(least, Math.floor(steps / 2 ** refused.size));
  }

  return {
    test(text) {
      const message = refused.size > 0 ? refused.get(text) : undefined;
      if (message !== undefined) throw new LimitError("steps", message);
      const allowed = stepsFor(text);
      const found = matcher.test(text, allowed);
      if (found === undefined) throw refuse(text, allowed);
      return found;
    },
  };
}
