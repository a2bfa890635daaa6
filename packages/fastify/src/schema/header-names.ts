// Node gives a request's header names in lower case, so a schema for headers must have them so too.
import { introspect, isObject, preview, type SchemaObject, type Subschema, type Validator } from "@keywright/core";
import { MAP_KEYWORDS, rewrite } from "./rewrite.js";

const KEYED_BY_NAME = ["properties", "dependencies", "dependentRequired", "dependentSchemas"];

const lowerName = (name: unknown): unknown => (typeof name === "string" ? name.toLowerCase() : name);
const lowerNames = (names: unknown): unknown => (Array.isArray(names) ? [...new Set(names.map(lowerName))] : names);

/** What two spellings of one name ask for together. Each is a schema, or a list of required names. */
function both(first: unknown, second: unknown): unknown {
  if (Array.isArray(first) && Array.isArray(second)) return lowerNames([...first, ...second]);
  return { allOf: [first, second].map((one) => (Array.isArray(one) ? { required: one } : one)) };
}

function lowerKeys(map: SchemaObject): SchemaObject {
  const lowered = new Map<string, unknown>();
  for (const [name, written] of Object.entries(map)) {
    const key = name.toLowerCase();
    const value = lowerNames(written);
    lowered.set(key, lowered.has(key) ? both(lowered.get(key), value) : value);
  }
  return Object.fromEntries(lowered);
}

/** A reference such as `#/properties/X-Id` follows the name that it leads through. */
function lowerPointer(reference: string): string {
  const start = reference.indexOf("#/");
  if (start < 0) return reference;
  const steps = reference.slice(start).split("/");
  for (let index = 1; index < steps.length - 1; index++) {
    const keyword = steps[index] as string;
    if (MAP_KEYWORDS.includes(keyword)) index++;
    if (KEYED_BY_NAME.includes(keyword)) steps[index] = (steps[index] as string).toLowerCase();
  }
  return reference.slice(0, start) + steps.join("/");
}

function lowerKeyword(keyword: string, value: unknown, testsNames: boolean): unknown {
  if (KEYED_BY_NAME.includes(keyword) && isObject(value)) return lowerKeys(value);
  if (keyword === "required" || (testsNames && keyword === "enum")) return lowerNames(value);
  if (keyword === "$ref" && typeof value === "string") return lowerPointer(value);
  return testsNames && keyword === "const" ? lowerName(value) : value;
}

export function lowerCaseNames(root: unknown): unknown {
  return rewrite(root, (schema, testsNames) =>
    Object.fromEntries(
      Object.entries(schema).map(([keyword, value]) => [keyword, lowerKeyword(keyword, value, testsNames)]),
    ),
  );
}

/**
 * Throws if `propertyNames` refers to a name with capitals, which no request can have: a list of forbidden headers
 * would forbid nothing. The target cannot be changed, since it may serve for values too.
 */
export function checkReferencedNames(validator: Validator): void {
  const { root, keywordsOf } = introspect(validator);
  // Both loops also visit what is added while they run.
  const forValues = new Set([root]);
  const forNames = new Set<Subschema>();
  for (const subschema of forValues) {
    for (const { name, subschemas } of keywordsOf(subschema)) {
      for (const child of subschemas) (name === "propertyNames" ? forNames : forValues).add(child);
    }
  }
  for (const subschema of forNames) {
    for (const { facts, subschemas } of keywordsOf(subschema)) {
      const name = facts?.values?.find((value) => value !== lowerName(value));
      if (name) throw new Error(`Write the header name ${preview(name)} at ${subschema.location} in lower case.`);
      for (const child of subschemas) forNames.add(child);
    }
  }
}
