import { type Issue, own } from "@keywright/core/minimal";
import type { Replacement } from "../edits/edit.js";
import { issuesOf } from "../schema/revalidate.js";
import { appliedInPlace } from "../schema/subschemas.js";
import { Place } from "./place.js";

/**
 * The issue that a replacement's string would have with a pattern or a format. Advice to write that string would only
 * lead to the next mistake. The summaries tell of types and listed values, so no other replacement is tried.
 */
export function obstacleTo({ kind, path, value, old }: Replacement, issue: Issue): Issue | undefined {
  const instance = kind === "wrap" ? old : value;
  if (typeof instance !== "string") return undefined;
  const place = Place.of(issue, path);
  const { schemas, custom } = kind === "wrap" ? place.child(0) : place;
  const applied = schemas.flatMap((subschema) => [...appliedInPlace(subschema, custom)]);
  if (!applied.some(({ schema }) => own(schema, "pattern") ?? own(schema, "format"))) return undefined;
  const found = schemas.map((subschema) =>
    issuesOf(issue, { subschema, instance, parent: undefined, keyword: undefined, key: undefined }, 1)?.at(0),
  );
  return found.includes(undefined) ? undefined : found.at(0);
}
