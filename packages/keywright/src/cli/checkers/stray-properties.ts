import type { Dialect } from "@keywright/core";
import { isRecord } from "../read/records.js";

const TYPES: readonly unknown[] = ["string", "number", "integer", "boolean", "array", "object", "null"];

function isTypeName(value: unknown): boolean {
  return [value].flat().some((name) => TYPES.includes(name));
}

function looksLikeSchema(value: unknown): boolean {
  if (!isRecord(value)) return false;
  const lists = [value.enum, value.anyOf, value.oneOf, value.allOf];
  return isTypeName(value.type) || typeof value.$ref === "string" || lists.some(Array.isArray);
}

/**
 * The keys of a schema that were probably meant to be under its `properties`. `isExplained` tells a key that has
 * another reason to be there, such as a misspelt keyword.
 */
export function strayProperties(
  schema: Record<string, unknown>,
  dialect: Dialect,
  isExplained: (key: string) => boolean,
): string[] {
  const { type, properties, required } = schema;
  if (type !== undefined && ![type].flat().includes("object")) return [];
  const isRequired = (key: string): boolean => Array.isArray(required) && required.includes(key);
  return Object.keys(schema).filter((key) => {
    if (dialect.hasKeyword(key) || /^(\$|x-)/i.test(key)) return false;
    if (isRecord(properties) && Object.hasOwn(properties, key)) return false;
    const value = schema[key];
    // `"name": "string"` has both mistakes, but an extension could look like that too.
    const isLikely = looksLikeSchema(value) || (type !== undefined && properties === undefined && isTypeName(value));
    return isLikely && (isRequired(key) || !isExplained(key));
  });
}
