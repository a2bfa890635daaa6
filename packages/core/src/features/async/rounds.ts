import type { AsyncOptions } from "../../api/validator.js";
import { preview } from "../../json/text.js";
import { awaitChecks } from "./await-checks.js";
import type { Pending } from "./checks.js";

const DEFAULT_CONCURRENCY = 32;
/** Only derived values can be new in every round. Those that are not need a round for each subschema, or a few more. */
const SPARE_ROUNDS = 1000;

/** Calls `round` and awaits the checks that it needs, until it needs none. `size` is the number of subschemas. */
export async function runRounds(
  round: () => readonly Pending[],
  isDerived: (check: Pending) => boolean,
  { signal, concurrency = DEFAULT_CONCURRENCY }: AsyncOptions,
  size: number,
): Promise<void> {
  if (!(concurrency >= 1 && Math.floor(concurrency) === concurrency)) {
    throw new TypeError(
      `The option "concurrency" must be a positive integer or Infinity, not ${preview(concurrency)}.`,
    );
  }
  for (let derivedRounds = 0; ; ) {
    signal?.throwIfAborted();
    const needed = round();
    if (needed.length === 0) return;
    if (needed.some(isDerived) && ++derivedRounds > size + SPARE_ROUNDS) {
      throw new TypeError(
        "The asynchronous checks do not end: the data keeps changing, or a keyword derives new values.",
      );
    }
    await awaitChecks(new Set(needed.map(({ check }) => check)), concurrency, signal);
  }
}
