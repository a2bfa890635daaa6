/** A verdict. It is a promise only once an asynchronous check has been met, so one walk serves both kinds of schema. */
export type Outcome = boolean | Promise<boolean>;

export function after(outcome: Outcome, next: (valid: boolean) => Outcome): Outcome {
  return typeof outcome === "boolean" ? next(outcome) : outcome.then(next);
}

/** Checks the items one after the other, from `start` on. Unless `all` is set, it stops at the first failure. */
export function every<T>(
  items: readonly T[],
  all: boolean,
  check: (item: T, index: number) => Outcome,
  start = 0,
): Outcome {
  let valid = true;
  for (let index = start; index < items.length; index++) {
    const outcome = check(items[index] as T, index);
    if (outcome === true) continue;
    if (outcome !== false) return resume(outcome, valid, all, () => every(items, all, check, index + 1));
    if (!all) return false;
    valid = false;
  }
  return valid;
}

/** Goes on with the `rest` of a list of checks once the pending one has settled. */
export async function resume(
  pending: Promise<boolean>,
  validSoFar: boolean,
  all: boolean,
  rest: () => Outcome,
): Promise<boolean> {
  const passed = await pending;
  return (passed || all) && (await rest()) && passed && validSoFar;
}
