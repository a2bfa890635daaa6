/** By code unit, so that an order does not depend on the machine's locale. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

/** All the members that tie for first place under `compare`. */
export function tiedForFirst<T>(members: readonly T[], compare: (a: T, b: T) => number): T[] {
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

export function isTextList(value: unknown): value is readonly string[] {
  return Array.isArray(value) && value.every((member) => typeof member === "string");
}
