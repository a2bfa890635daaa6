// Keywords check their own values, since the meta-schema may not have: `checkSchema` may be off, and a reference may
// point into an unknown keyword.
import { isObject, type KeywordSite, preview, propertyNames, type Subschema } from "@keywright/core/minimal";

export function expected(site: KeywordSite, what: string, value: unknown): Error {
  return site.error(`${site.keyword} must be ${what}, not ${preview(value)}`);
}

export function asNumber(value: unknown, site: KeywordSite): number {
  // A count that was read exactly is a bigint or a decimal object; rounding a count so large changes no verdict.
  const number = typeof value === "bigint" || isObject(value) ? Number(value) : value;
  if (typeof number !== "number" || Number.isNaN(number)) throw expected(site, "a number", value);
  return number;
}

export function asString(value: unknown, site: KeywordSite): string {
  if (typeof value !== "string") throw expected(site, "a string", value);
  return value;
}

export function asList(value: unknown, site: KeywordSite): readonly unknown[] {
  if (!Array.isArray(value)) throw expected(site, "an array", value);
  return value;
}

export function asNames(value: unknown, site: KeywordSite): readonly string[] {
  if (!Array.isArray(value) || !value.every((name) => typeof name === "string")) {
    throw expected(site, "a list of strings", value);
  }
  return value.length > 1 ? [...new Set(value)] : [...value];
}

export function asKeys(value: unknown, site: KeywordSite): string[] {
  if (!isObject(value)) throw expected(site, "an object", value);
  return propertyNames(value);
}

/** The subschemas of a keyword whose value is a list of them. */
export function subschemasAt(site: KeywordSite): Subschema[] {
  return Array.from(asList(site.value, site), (_, index) => site.subschema(index));
}
