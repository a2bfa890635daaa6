// Properties that must not be there together.
import { type Issue, isObject, type Key, type Subschema } from "@keywright/core/minimal";
import { propertyOf } from "../util/properties.js";
import { actsAs } from "./acts-as.js";
import { hasOnly, onlyRequired } from "./constraints.js";
import { customKeywordsOf } from "./custom-keywords.js";
import { reasonsFor } from "./reasons.js";
import { deepStandardForm, standardForm } from "./standard-form.js";
import { followReferences, keysUnder, requiredIn } from "./subschemas.js";
import { reportedPassing } from "./unions.js";

export interface Conflict {
  /** The object's path. */
  readonly path: readonly Key[];
  /** Sorted. */
  readonly names: readonly string[];
}

/** For a negated schema that only requires properties: each list of them that the instance has in full. */
export function forbiddenTogether(negated: Subschema, issue: Issue): string[][] {
  const custom = customKeywordsOf(issue);
  const isUnion = ["anyOf", "oneOf"].some((keyword) => hasOnly(standardForm(negated, custom), keyword, "type"));
  const choices = isUnion && negated.inPlace ? negated.inPlace.map((one) => followReferences(one, custom)) : [negated];
  return choices
    .map((choice) => onlyRequired(deepStandardForm(choice, custom)) ?? [])
    .filter((names) => names.length > 0 && names.every((name) => propertyOf(issue.instance, name) !== undefined));
}

/**
 * For a `oneOf` that matched twice: the properties that one of those branches requires and the other does not, for
 * each branch. Further branches are added if they, too, require just one such property, and the instance has it.
 */
export function rivalProperties(
  { branchSchemas = [], instance }: Issue,
  passing: readonly number[],
): string[][] | undefined {
  const [first, second] = passing.map((index) => branchSchemas[index]?.summary.required);
  if (!first || !second) return undefined;
  const ownOf = (required: ReadonlySet<string>): string[] =>
    [...required].filter((name) => !first.has(name) || !second.has(name));
  const pair = [ownOf(first), ownOf(second)];
  if (pair.some(({ length }) => length === 0)) return undefined;
  if (pair.some(({ length }) => length > 1)) return pair;
  const singles = branchSchemas.map(({ summary }) => ownOf(summary.required)).filter(({ length }) => length === 1);
  return [...new Set(singles.flat())]
    .filter((name) => !isObject(instance) || propertyOf(instance, name) !== undefined)
    .map((name) => [name]);
}

/** Like `forbiddenTogether`, but the negated schema may also ask for certain values of the properties. */
function bannedBy(negated: Subschema, issue: Issue): string[][] {
  const schema = standardForm(negated, customKeywordsOf(issue));
  if (!hasOnly(schema, "required", "properties", "type")) return forbiddenTogether(negated, issue);
  const names = [...requiredIn(schema), ...keysUnder(schema, "properties")];
  return [names.filter((name) => propertyOf(issue.instance, name) !== undefined)];
}

/** The properties that the issue's rule forbids if they are all there, counting those that its condition tests for. */
export function conflictOf(issue: Issue): Conflict | undefined {
  const keyword = actsAs(issue);
  const { application, branchSchemas } = issue;
  if (keyword === "oneOf") {
    const rivals = rivalProperties(issue, reportedPassing(issue) ?? []);
    return rivals && { path: issue.instancePath, names: rivals.flat().sort() };
  }
  if (keyword !== "not" && keyword !== "false") return undefined;
  const negated = branchSchemas?.length
    ? followReferences(branchSchemas[0] as Subschema, customKeywordsOf(issue))
    : undefined;
  const forbidsValue = !negated || hasOnly(negated.schema);
  const [banned, ...others] = forbidsValue
    ? [typeof application.key === "string" ? [application.key] : []]
    : bannedBy(negated, issue);
  const reasons = reasonsFor(issue, forbidsValue ? 1 : 0);
  if (!banned?.length || others.length > 0 || reasons.some(({ kind, path }) => kind !== "isSet" || path.length > 1))
    return undefined;
  const names = [...new Set([...banned, ...reasons.flatMap(({ path }) => path)])].sort();
  return { path: forbidsValue ? issue.instancePath.slice(0, -1) : issue.instancePath, names };
}
