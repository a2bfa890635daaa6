import type { Issue } from "@keywright/core";
import type { Speller } from "./spelling.js";

/** What the steps of one explanation share. */
export interface Context {
  readonly speller: Speller;
  /** Whether the issue has a message written for its very place in the schema. */
  isAuthored(issue: Issue): boolean;
  /** The caller's own order, if there is one. */
  readonly preference: ((a: Issue, b: Issue) => number) | undefined;
}

/** The members that no other comes before. */
export function foremost<T>(members: readonly T[], compare: (a: T, b: T) => number): T[] {
  let best: T[] = [];
  for (const member of members) {
    const order = best.length === 0 ? -1 : compare(member, best[0] as T);
    if (order < 0) best = [member];
    else if (order === 0) best.push(member);
  }
  return best;
}

export function groupBy<T, K>(members: Iterable<T>, keyOf: (member: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const member of members) {
    const key = keyOf(member);
    const group = groups.get(key);
    if (group) group.push(member);
    else groups.set(key, [member]);
  }
  return groups;
}
