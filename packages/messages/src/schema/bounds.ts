import { type Issue, own } from "@keywright/core/minimal";
import { actsAs } from "./acts-as.js";

export interface Bound {
  /** Equal for the bounds on one side of one measure, such as `minimum` and `exclusiveMinimum`. */
  readonly side: string;
  /** Greater for a bound that fewer values meet. NaN if the issue does not tell its limit. */
  readonly strictness: number;
  readonly isExclusive: boolean;
}

const BOUND = /^(?:exclusive)?((min|max)(?:imum|Length|Items|Properties))$/i;

export function boundOf(issue: Issue): Bound | undefined {
  const [, side, end] = BOUND.exec(actsAs(issue))?.map((part) => part.toLowerCase()) ?? [];
  if (side === undefined) return undefined;
  const limit = Number(own(issue.params, "limit"));
  return { side, strictness: end === "min" ? limit : -limit, isExclusive: own(issue.params, "exclusive") === true };
}

/** Negative if `a` is the looser. Bounds without a limit count as equal. */
export function compareBounds(a: Bound, b: Bound): number {
  return a.strictness - b.strictness || Number(a.isExclusive) - Number(b.isExclusive);
}
