import type { Issue, Params } from "@keywright/core/minimal";
import { expectedBy } from "../schema/expectation.js";
import { keysUnder } from "../schema/subschemas.js";
import { propertyOf } from "../util/properties.js";
import { declaredBy, declaredByAlone } from "./declared.js";
import type { SpellChecker } from "./spelling.js";

interface NameHint {
  readonly params?: Params;
  readonly similarity?: number;
  readonly depth?: number;
}

/** More names than this are no help in a sentence. */
const MAX_LISTED = 12;

function namesAllowedBy(issue: Issue): ReadonlySet<unknown> {
  const { subschema } = issue.application;
  if (issue.keyword === "propertyNames") {
    return new Set((issue.branches?.[0] ?? []).flatMap((reason) => expectedBy(reason)?.values ?? []));
  }
  return (issue.keyword === "additionalProperties" ? declaredByAlone(subschema) : declaredBy(subschema)).described;
}

function* absentFrom(object: unknown, names: Iterable<unknown>): Iterable<string> {
  for (const name of names) if (typeof name === "string" && propertyOf(object, name) === undefined) yield name;
}

/** For a property that is not allowed: the name that was probably intended, or else the names that are allowed. */
export function hintForName(issue: Issue, name: string, spellChecker: SpellChecker): NameHint {
  const { instance } = issue.application;
  const names = namesAllowedBy(issue);
  const match = spellChecker.closest(name, absentFrom(instance, names));
  if (match)
    return { params: { suggestion: match.value }, similarity: match.similarity, depth: issue.instancePath.length };
  if (issue.keyword !== "additionalProperties" || names.size > MAX_LISTED) return {};
  const patterns = keysUnder(issue.schema, "patternProperties").sort();
  if (patterns.length > 0) return names.size === 0 ? { params: { patterns } } : {};
  return names.size > 0 ? { params: { allowed: [...names].sort() } } : {};
}
