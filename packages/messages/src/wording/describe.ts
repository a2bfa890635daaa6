import { type Issue, own, type Schema, type Subschema } from "@keywright/core/minimal";
import type { LocalePhrases } from "../api/locale.js";
import { actsAs } from "../schema/acts-as.js";
import { forbiddenTogether } from "../schema/conflicts.js";
import { asExpectation, constraints, hasOnly } from "../schema/constraints.js";
import { customKeywordsOf } from "../schema/custom-keywords.js";
import { deepStandardForm, deepStandardFormOfJson, standardValue } from "../schema/standard-form.js";
import { followReferences, keysUnder, nameIn, nameOf, requiredIn } from "../schema/subschemas.js";
import { propertyOf } from "../util/properties.js";
import { join, listValues, quote, shorten, show, showPattern } from "../util/show.js";
import { nounFor } from "./expected.js";

/** The schema's constraints as JSON, for a schema that no phrase describes. */
function showConstraints(schema: unknown): string | undefined {
  const keywords = constraints(schema);
  if (keywords.length === 0) return undefined;
  return show(Object.fromEntries(keywords.map((keyword) => [keyword, own(schema, keyword)])), 120);
}

/** For a negated schema that only requires properties: says which of them the instance must not have. */
function wordForbiddenProperties(negated: Subschema, issue: Issue, phrases: LocalePhrases): string | undefined {
  const present = forbiddenTogether(negated, issue);
  const single = present.filter((names) => names.length === 1).flat();
  if (single.length > 0) return phrases.mustNotHave(listValues(single.sort(), phrases, phrases.or));
  return present[0] && phrases.mustNotHaveTogether(listValues(present[0], phrases, phrases.and));
}

/**
 * Describes what the schema asks of each name, as `"mode" set to "fast"`. Empty if any rule is too complex for that.
 */
function describeProperties(schema: unknown, names: readonly string[], phrases: LocalePhrases): string[] {
  if (!hasOnly(schema, "properties", "required", "type")) return [];
  const settings: string[] = [];
  for (const name of [...new Set(names)].sort()) {
    const rule = own(own(schema, "properties"), name);
    const value = asExpectation(rule);
    const item = hasOnly(rule, "contains", "type") ? asExpectation(own(rule, "contains")) : undefined;
    if (value) settings.push(phrases.setTo(quote(name), nounFor(value, phrases)));
    else if (item) settings.push(phrases.containing(quote(name), nounFor(item, phrases)));
    else if (hasOnly(rule)) settings.push(quote(name));
    else return [];
  }
  return settings;
}

/** Describes the properties of `instance` that make it match `schema`. */
function describeSettings(schema: unknown, instance: unknown, phrases: LocalePhrases): string[] {
  const names = [...keysUnder(schema, "properties"), ...requiredIn(schema)];
  const present = names.filter((name) => propertyOf(instance, name) !== undefined);
  return describeProperties(schema, present, phrases);
}

/** A noun for the items that `contains` counts. */
export function describeContained(issue: Issue, phrases: LocalePhrases): string | undefined {
  const { subschema } = issue.application;
  const custom = customKeywordsOf(issue);
  // A schema may have several keywords that act as `contains`. The bounds are reported under their own names.
  const written = actsAs(issue) === "contains" ? issue.keywordValue : standardValue(subschema, "contains", custom);
  const contained = deepStandardFormOfJson(written, custom);
  const expected = asExpectation(contained);
  if (expected) return nounFor(expected, phrases);
  const name = nameIn(contained);
  if (name) return phrases.matching(quote(name));
  const required = requiredIn(contained);
  const isAllRequired = keysUnder(contained, "properties").every((key) => required.includes(key));
  const settings = isAllRequired ? describeProperties(contained, required, phrases) : [];
  if (settings.length > 0) {
    return `${phrases.types.object} ${phrases.having(join(shorten(settings, String, phrases), phrases.and))}`;
  }
  const shown = showConstraints(written);
  return shown && phrases.matching(shown);
}

function wordForbiddenSettings(schema: Schema, instance: unknown, phrases: LocalePhrases): string | undefined {
  const settings = describeSettings(schema, instance, phrases);
  if (settings.length > 1) return phrases.mustNotHaveTogether(join(settings, phrases.and));
  return settings[0] && phrases.mustNotHave(settings[0]);
}

export function wordNot(issue: Issue, phrases: LocalePhrases): string | undefined {
  const { branchSchemas, instance } = issue;
  if (!branchSchemas?.[0]) return undefined;
  const custom = customKeywordsOf(issue);
  const negated = followReferences(branchSchemas[0], custom);
  const schema = deepStandardForm(negated, custom);
  if (hasOnly(schema)) return phrases.notAllowed();
  const expected = asExpectation(schema);
  if (expected) return phrases.mustNotBe(nounFor(expected, phrases));
  const pattern = own(schema, "pattern");
  if (typeof pattern === "string" && typeof instance === "string" && hasOnly(schema, "pattern", "type")) {
    return phrases.notPattern(showPattern(pattern));
  }
  const name = nameOf(branchSchemas[0], custom);
  return (
    wordForbiddenProperties(negated, issue, phrases) ??
    wordForbiddenSettings(schema, instance, phrases) ??
    phrases.not(name ? quote(name) : (showConstraints(negated.schema) ?? show(negated.schema)))
  );
}
