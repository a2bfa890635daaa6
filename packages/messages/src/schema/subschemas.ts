import { isObject, own, type Subschema } from "@keywright/core/minimal";
import type { CustomKeywords } from "./custom-keywords.js";
import { standardForm, standardValue } from "./standard-form.js";

/** The most subschemas that `appliedInPlace` returns. */
const MAX_REACHED = 2000;

const REFERENCES = ["$ref", "$dynamicRef", "$recursiveRef"];
const DEFINITION = /\/(?:definitions|\$defs)\/([^/]+)$/;

/** The subschema under a keyword that applies it in place, such as `if` or `not`. */
export function inPlaceUnder(holder: Subschema, keyword: string, custom: CustomKeywords): Subschema | undefined {
  if (!holder.inPlace) return undefined;
  const written = standardValue(holder, keyword, custom);
  return written === undefined ? undefined : holder.inPlace.find(({ schema }) => schema === written);
}

/** A subschema and all those that it may apply to the same value, except under `not`. */
export function appliedInPlace(subschema: Subschema, custom: CustomKeywords): Set<Subschema> {
  const reached = new Set([subschema]);
  for (const holder of reached) {
    const skipped = inPlaceUnder(holder, "not", custom);
    for (const next of holder.inPlace ?? []) if (next !== skipped && reached.size < MAX_REACHED) reached.add(next);
  }
  return reached;
}

/** The target of a subschema that is nothing but a reference, or else the subschema. */
export function followReferences(subschema: Subschema, custom: CustomKeywords): Subschema {
  const seen = new Set<Subschema>();
  let current = subschema;
  while (!seen.has(current) && current.inPlace?.length === 1) {
    const schema = standardForm(current, custom);
    if (!REFERENCES.some((name) => own(schema, name))) break;
    seen.add(current);
    current = current.inPlace[0] as Subschema;
  }
  return current;
}

/** The keys of a keyword whose value is an object, such as `properties`. */
export function keysUnder(schema: unknown, keyword: string): string[] {
  const value = own(schema, keyword);
  return isObject(value) ? Object.keys(value) : [];
}

export function requiredIn(schema: unknown): string[] {
  const value = own(schema, "required");
  return Array.isArray(value) ? value.filter((name) => typeof name === "string") : [];
}

function titleOf(schema: unknown): string | undefined {
  const title = own(schema, "title");
  return typeof title === "string" && title ? title : undefined;
}

/** What the schema's author calls it: its title, or the name of the definition that it refers to. */
export function nameIn(schema: unknown): string | undefined {
  const reference = own(schema, "$ref");
  return titleOf(schema) ?? (typeof reference === "string" ? DEFINITION.exec(reference)?.[1] : undefined);
}

/** Like `nameIn`, but prefers the title of a reference's target to the definition's name. */
export function nameOf(subschema: Subschema, custom: CustomKeywords): string | undefined {
  return (
    titleOf(subschema.schema) ??
    titleOf(followReferences(subschema, custom).schema) ??
    nameIn(standardForm(subschema, custom))
  );
}
