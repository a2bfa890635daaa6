import { isObject, own, toPointer } from "@keywright/core/minimal";
import { normalizeLocation, segmentsOf } from "../schema/location.js";
import { mistyped, nearMiss } from "./near-miss.js";
import type { Outline } from "./outline.js";

/** A place in the schema that a key of `templates` names, or was meant to name. */
export interface Place {
  /** The key with its slips mended; `undefined` if it has none. */
  readonly mended: string | undefined;
  readonly isSchema: boolean;
}

/** The keys to follow from `holders` in the place of one that none of them has. */
function mendSegment(segment: string, holders: readonly unknown[], outline: Outline): string[] | undefined {
  if (segment === "") return [];
  const present = holders.flatMap((holder) => (isObject(holder) ? Object.keys(holder) : []));
  // Another schema may well have a property whose name is much like one here.
  const isAmongKeywords = holders.some((holder) => outline.isSchema(holder));
  const meant = (isAmongKeywords ? nearMiss : mistyped)(segment, present);
  if (meant !== undefined) return [meant];
  const isProperty = isAmongKeywords && holders.some((holder) => own(own(holder, "properties"), segment) !== undefined);
  return isProperty ? ["properties", segment] : undefined;
}

/** Follows a pointer through references, mending it where it leads nowhere. `undefined` if that does not help. */
function follow(
  start: string,
  pointer: string,
  outline: Outline,
  isKeyword: (name: string) => boolean,
): Place | undefined {
  const path: string[] = [];
  let values = [outline.schemas.get(start)];
  const childrenAt = (key: string): unknown[] =>
    outline
      .withTargets(values)
      .map((value) => outline.references.get(value)?.get(key) ?? own(value, key))
      .filter((child) => child !== undefined);
  const isAtSchema = (): boolean => values.some((value) => outline.isSchema(value));
  for (const segment of segmentsOf(pointer)) {
    const isPresent = childrenAt(segment).length > 0;
    // A keyword that this schema lacks is for another schema.
    if (!isPresent && isKeyword(segment) && isAtSchema()) return undefined;
    const keys = isPresent ? [segment] : mendSegment(segment, outline.withTargets(values), outline);
    if (!keys) return undefined;
    for (const key of keys) values = childrenAt(key);
    path.push(...keys);
  }
  const followed = toPointer(path);
  return {
    mended: followed === pointer ? undefined : start + followed,
    isSchema: isAtSchema(),
  };
}

/** The place that a location names or nearly names; `undefined` if the schema has nothing like it. */
export function followLocation(key: string, outline: Outline, isKeyword: (name: string) => boolean): Place | undefined {
  const location = normalizeLocation(key);
  // Only parts of another document may be compiled, so start at the deepest schema that the location names.
  for (let end = location.length; end > location.indexOf("#"); end = location.lastIndexOf("/", end - 1)) {
    const start = location.slice(0, end);
    if (outline.schemas.has(start)) return follow(start, location.slice(end), outline, isKeyword);
  }
  return undefined;
}
