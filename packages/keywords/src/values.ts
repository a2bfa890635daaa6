// A meta-schema does not see every schema: `checkSchema` may be off, and a reference may point into an unknown keyword.
import { isObject, type KeywordSite, preview, type SchemaObject, type Subschema } from "@keywright/core";

export function expected(site: KeywordSite, what: string): Error {
  return site.error(`${site.keyword} must be ${what}, not ${preview(site.value)}`);
}

export function numberAt(site: KeywordSite): number {
  const { value } = site;
  // A count that was read exactly is a bigint or a decimal object; rounding a count so large changes no verdict.
  const number = typeof value === "bigint" || isObject(value) ? Number(value) : value;
  if (typeof number !== "number" || Number.isNaN(number)) throw expected(site, "a number");
  return number;
}

export function stringAt(site: KeywordSite): string {
  if (typeof site.value !== "string") throw expected(site, "a string");
  return site.value;
}

export function listAt(site: KeywordSite): readonly unknown[] {
  if (!Array.isArray(site.value)) throw expected(site, "an array");
  return site.value;
}

export function namesAt(site: KeywordSite, names: unknown = site.value): readonly string[] {
  if (!Array.isArray(names) || !names.every((name) => typeof name === "string")) {
    throw site.error(`${site.keyword} must list strings, not ${preview(names)}`);
  }
  return names.length > 1 ? [...new Set(names)] : [...names];
}

/** The names of an object's properties that are present. */
export function keysOf(object: SchemaObject): string[] {
  const keys = Object.keys(object);
  for (let index = 0; index < keys.length; index++) {
    if (object[keys[index] as string] === undefined) return keys.filter((key) => object[key] !== undefined);
  }
  return keys;
}

export function keysAt(site: KeywordSite): string[] {
  if (!isObject(site.value)) throw expected(site, "an object");
  return keysOf(site.value);
}

export function subschemasAt(site: KeywordSite): Subschema[] {
  return Array.from(listAt(site), (_, index) => site.subschema(index));
}
