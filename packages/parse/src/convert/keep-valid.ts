import type { Key } from "@keywright/core/minimal";
import { changedKeys } from "../values/changes.js";
import { type Container, childOf, copyOf, isSameKind, setChild } from "../values/containers.js";

/** Each test reads the whole value, so after this many have failed, the changes that are left are all passed over. */
const MAX_FAILURES = 64;

/** The valid `base`, with as many of the children of the invalid `wanted` as leave it valid. Earlier ones come first. */
export function keepValid(base: unknown, wanted: unknown, isValid: (value: unknown) => boolean): unknown {
  if (!isSameKind(base, wanted)) return base;
  let result = base as Container;
  let failures = 0;

  function add(keys: readonly Key[]): void {
    const copy = copyOf(result);
    for (const key of keys) {
      // Neither a gap nor a shorter list can be made by setting items.
      const child = childOf(wanted as Container, key);
      if (Array.isArray(copy) && (child === undefined || (key as number) > copy.length)) break;
      setChild(copy, key, child);
    }
    if (changedKeys(result, copy).length === 0) return;
    if (isValid(copy)) result = copy;
    else if (++failures < MAX_FAILURES && keys.length > 1) {
      add(keys.slice(0, keys.length >> 1));
      if (failures < MAX_FAILURES) add(keys.slice(keys.length >> 1));
    }
  }

  add(changedKeys(result, wanted as Container));
  return result;
}
