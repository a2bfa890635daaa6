// Comparing a value with its converted copy. They share what did not change, so only the changes are walked.
// Data can hold one object in very many places, so each function remembers the objects that it has been to.
import type { Key } from "@keywright/core/minimal";
import { type Container, childOf, copyOf, isPlainData, isSameKind, keysOf, setChild } from "./containers.js";

export function changedKeys(before: Container, after: Container): Key[] {
  if (Array.isArray(before) && Array.isArray(after)) {
    const indices: number[] = [];
    for (let index = 0; index < before.length || index < after.length; index++) {
      if (!Object.is(childOf(before, index), childOf(after, index))) indices.push(index);
    }
    return indices;
  }
  const changed = keysOf(before).filter((key) => !Object.is(before[key], childOf(after, key)));
  for (const key of keysOf(after))
    if (!Object.prototype.propertyIsEnumerable.call(before, key) && after[key] !== undefined) changed.push(key);
  return changed;
}

/** How many values were added, removed or replaced. */
export function countChanges(before: unknown, after: unknown, known?: Map<unknown, number>): number {
  if (Object.is(before, after)) return 0;
  if (!isSameKind(before, after))
    return Array.isArray(after) && after.length === 1 && before !== undefined
      ? 1 + countChanges(before, after[0], known)
      : 1;
  const [old, changed] = [before, after] as [Container, Container];
  const counts = known ?? new Map<unknown, number>();
  let count = counts.get(after);
  if (count !== undefined) return count;
  count = 0;
  for (const key of changedKeys(old, changed)) count += countChanges(childOf(old, key), childOf(changed, key), counts);
  counts.set(after, count);
  return count;
}

/** `after`, with each part that equals that of `before` replaced by the very part. */
export function shareEqualParts(before: unknown, after: unknown, known?: Map<unknown, unknown>): unknown {
  if (before === after || !isSameKind(before, after)) return after;
  const results = known ?? new Map<unknown, unknown>();
  if (results.has(after)) return results.get(after);
  const [old, changed] = [before, after] as [Container, Container];
  let copy: Container | undefined;
  let isEqual = true;
  for (const key of changedKeys(old, changed)) {
    const child = shareEqualParts(childOf(old, key), childOf(changed, key), results);
    if (child !== childOf(old, key)) isEqual = false;
    if (Object.is(child, childOf(changed, key))) continue;
    copy ??= copyOf(changed);
    setChild(copy, key, child);
  }
  const result = isEqual && isPlainData(changed) ? old : (copy ?? changed);
  results.set(after, result);
  return result;
}

/** `source` with the changes of two of its conversions. Where both add a key the first wins, and otherwise the second. */
export function mergeChanges(source: unknown, first: unknown, second: unknown, known?: Map<unknown, unknown>): unknown {
  if (Object.is(first, source) || first === second) return second;
  if (Object.is(second, source) || source === undefined || first === undefined) return first;
  if (!isSameKind(source, first) || !isSameKind(source, second)) return second;
  const results = known ?? new Map<unknown, unknown>();
  if (results.has(second)) return results.get(second);
  const [old, one, other] = [source, first, second] as [Container, Container, Container];
  const merged = copyOf(one);
  for (const key of changedKeys(old, other)) {
    setChild(merged, key, mergeChanges(childOf(old, key), childOf(one, key), childOf(other, key), results));
  }
  results.set(second, merged);
  return merged;
}
