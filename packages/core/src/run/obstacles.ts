import { LimitError, withoutOverflow } from "../api/limits.js";
import type { Key } from "../json/types.js";
import { LoopError } from "../tree/loops.js";

/** How many times one search enters a subschema whose verdict could not be had. */
const MAX_ENTERED = 1000;

/**
 * The reference loops and limits that a search for issues runs into. The verdict stopped at its first failure, so it
 * may never have met them. The data is known to be invalid, so the search passes over what they leave undecided.
 */
export class Obstacles {
  first: Error | undefined;
  #count = 0;
  /** The lists of evaluated keys to which an undecided subschema might have added. */
  incompleteLogs: Set<unknown> | undefined;

  /**
   * Rethrows an exception that is no such obstacle. `log` is the list of evaluated keys that it leaves incomplete.
   * Returns whether there is still time to look for issues inside the undecided subschema.
   */
  add(thrown: unknown, log: Key[] | undefined): boolean {
    const error = withoutOverflow(thrown);
    if (!(error instanceof LimitError || error instanceof LoopError)) throw thrown;
    this.first ??= error;
    this.incompleteLogs = (this.incompleteLogs ?? new Set()).add(log);
    return ++this.#count <= MAX_ENTERED;
  }
}
