import { type Issue, isObject, own, type Schema, type Subschema } from "@keywright/core";
import type { LocalePhrases } from "../api/locale.js";
import type { Expectation } from "../schema/expectation.js";
import { dereference, inPlaceUnder, keysUnder, nameIn, nameOf, requiredIn } from "../schema/subschemas.js";
import { join, listValues, quote, shorten, show, showPattern } from "../util/show.js";
import { nounFor } from "./expected.js";

const ANNOTATIONS = /^(title|description|markdownDescription|\$comment|examples|default|errorMessage|x-.*)$/;

/** The keywords of a schema that constrain a value. */
function constraints(schema: unknown): string[] {
  return isObject(schema) ? Object.keys(schema).filter((keyword) => !ANNOTATIONS.test(keyword)) : [];
}

function hasOnly(schema: unknown, ...keywords: string[]): boolean {
  return constraints(schema).every((keyword) => keywords.includes(keyword));
}

/** What a schema admits, if values or types say all of it. */
export function exactly(schema: unknown): Expectation | undefined {
  if (!hasOnly(schema, "type", "enum", "const")) return undefined;
  const values = own(schema, "const") === undefined ? own(schema, "enum") : [own(schema, "const")];
  if (Array.isArray(values)) return { types: [], values };
  const types = [own(schema, "type") ?? []].flat().filter((type) => typeof type === "string");
  return types.length > 0 ? { types, values: [] } : undefined;
}

/** The properties that a schema asks for, if it asks for nothing else. */
export function onlyRequired(schema: unknown): string[] | undefined {
  const properties = own(schema, "properties");
  const anyValue = (one: unknown): boolean => one !== false && hasOnly(one);
  const plain = hasOnly(schema, "required", "type", "properties") && Object.values(properties ?? {}).every(anyValue);
  const required = requiredIn(schema);
  return plain && required.length > 0 ? required : undefined;
}

/** The schema itself, for where no words fit. */
function sketch(schema: Schema): string | undefined {
  const keywords = constraints(schema);
  if (keywords.length === 0) return undefined;
  return show(Object.fromEntries(keywords.map((keyword) => [keyword, own(schema, keyword)])), 120);
}

/** The properties whose presence makes the instance match, if the negated schema is about nothing else. */
function wordForbiddenProperties(negated: Subschema, instance: unknown, phrases: LocalePhrases): string | undefined {
  const isUnion = ["anyOf", "oneOf"].some((keyword) => hasOnly(negated.schema, keyword, "type"));
  const choices = isUnion && negated.inPlace ? negated.inPlace.map(dereference) : [negated];
  const present = choices
    .map(({ schema }) => onlyRequired(schema) ?? [])
    .filter((names) => names.length > 0 && names.every((name) => own(instance, name) !== undefined));
  const single = present.filter((names) => names.length === 1).flat();
  if (single.length > 0) return phrases.mustNotHave(listValues(single.sort(), phrases, phrases.or));
  return present[0] && phrases.mustNotHaveTogether(listValues(present[0], phrases, phrases.and));
}

/** `"mode" set to "fast"`, `"cache"`: what the schema asks of those names. None, if it asks more than that. */
function describeProperties(schema: unknown, names: readonly string[], phrases: LocalePhrases): string[] {
  if (!hasOnly(schema, "properties", "required", "type")) return [];
  const settings: string[] = [];
  for (const name of [...new Set(names)].sort()) {
    const rule = own(own(schema, "properties"), name);
    const value = exactly(rule);
    const item = hasOnly(rule, "contains", "type") ? exactly(own(rule, "contains")) : undefined;
    if (value) settings.push(phrases.setTo(quote(name), nounFor(value, phrases)));
    else if (item) settings.push(phrases.containing(quote(name), nounFor(item, phrases)));
    else if (hasOnly(rule)) settings.push(quote(name));
    else return [];
  }
  return settings;
}

/** What an object has that makes it match. */
function describeSettings(schema: unknown, instance: unknown, phrases: LocalePhrases): string[] {
  const names = [...keysUnder(schema, "properties"), ...requiredIn(schema)];
  const present = names.filter((name) => own(instance, name) !== undefined);
  return describeProperties(schema, present, phrases);
}

/** A noun for the items that `contains` counts. */
export function describeContained({ schema }: Issue, phrases: LocalePhrases): string | undefined {
  const contained = own(schema, "contains") as Schema;
  const expected = exactly(contained);
  if (expected) return nounFor(expected, phrases);
  const name = nameIn(contained);
  if (name) return phrases.matching(quote(name));
  const required = requiredIn(contained);
  const isAllRequired = keysUnder(contained, "properties").every((key) => required.includes(key));
  const settings = isAllRequired ? describeProperties(contained, required, phrases) : [];
  if (settings.length > 0) {
    return `${phrases.types.object} ${phrases.having(join(shorten(settings, String, phrases), phrases.and))}`;
  }
  const sketched = sketch(contained);
  return sketched && phrases.matching(sketched);
}

function wordForbiddenSettings(schema: Schema, instance: unknown, phrases: LocalePhrases): string | undefined {
  const settings = describeSettings(schema, instance, phrases);
  if (settings.length > 1) return phrases.mustNotHaveTogether(join(settings, phrases.and));
  return settings[0] && phrases.mustNotHave(settings[0]);
}

/** A ban that holds only because of a property, of the value or beside it, names that property. */
export function withReason(message: string, issue: Issue, phrases: LocalePhrases): string {
  let levels = 0;
  for (let at = issue.application; at.parent && levels < 2; at = at.parent) {
    const { subschema, instance } = at.parent;
    if (at.key !== undefined) levels++;
    if (at.keyword === "then") {
      const test = inPlaceUnder(subschema, "if");
      const settings = describeSettings(test && dereference(test).schema, instance, phrases);
      return settings.length > 0 ? phrases.given(message, join(settings, phrases.and)) : message;
    }
    if (at.keyword === "dependentSchemas" || at.keyword === "dependencies") {
      const [rules, applied] = [own(subschema.schema, at.keyword), at.subschema.schema];
      const names = keysUnder(subschema.schema, at.keyword);
      const name = names.sort().find((name) => own(rules, name) === applied && own(instance, name) !== undefined);
      return name === undefined ? message : phrases.given(message, quote(name));
    }
  }
  return message;
}

export function wordNot({ branchSchemas, instance }: Issue, phrases: LocalePhrases): string | undefined {
  if (!branchSchemas?.[0]) return undefined;
  const negated = dereference(branchSchemas[0]);
  const { schema } = negated;
  if (hasOnly(schema)) return phrases.notAllowed();
  const expected = exactly(schema);
  if (expected) return phrases.mustNotBe(nounFor(expected, phrases));
  const pattern = own(schema, "pattern");
  if (typeof pattern === "string" && typeof instance === "string" && hasOnly(schema, "pattern", "type")) {
    return phrases.notPattern(showPattern(pattern));
  }
  const name = nameOf(branchSchemas[0]);
  return (
    wordForbiddenProperties(negated, instance, phrases) ??
    wordForbiddenSettings(schema, instance, phrases) ??
    phrases.not(name ? quote(name) : (sketch(schema) as string))
  );
}
