import { isObject, type SchemaObject } from "@keywright/core";

/** Returns the subschema, or a changed copy. `testsNames` says that it is under `propertyNames`. */
export type Change = (schema: SchemaObject, testsNames: boolean) => SchemaObject;

const DATA_KEYWORDS = ["const", "default", "enum", "example", "examples", "errorMessage", "required", "type"];
/** Their keys are names, whatever keyword they may look like. */
export const MAP_KEYWORDS: readonly string[] = [
  "properties",
  "patternProperties",
  "dependencies",
  "dependentRequired",
  "dependentSchemas",
  "definitions",
  "$defs",
];

/** An instance of a class is a keyword's value, or the schema of another library. */
function isPlainObject(value: unknown): value is SchemaObject {
  return isObject(value) && !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? Object.prototype);
}

/** Copies the object only if a value changes. */
function mapValues(object: SchemaObject, map: (value: unknown, key: string) => unknown): SchemaObject {
  let copy: Record<string, unknown> | undefined;
  for (const key of Object.keys(object)) {
    const value = object[key];
    const mapped = typeof value === "object" ? map(value, key) : value;
    if (Object.is(mapped, value)) continue;
    copy ??= { ...object };
    copy[key] = mapped;
  }
  return copy ?? object;
}

function rewriteValue(value: unknown, change: Change, testsNames: boolean): unknown {
  if (!Array.isArray(value)) return isPlainObject(value) ? rewrite(value, change, testsNames) : value;
  const items = value.map((item) => rewriteValue(item, change, testsNames));
  return items.every((item, index) => item === value[index]) ? value : items;
}

/**
 * Applies `change` to every subschema, and leaves the given schema as it is. Unlike `compiler.inspect`, it also looks
 * inside unknown keywords, since a `$ref` may point there.
 */
export function rewrite(schema: unknown, change: Change, testsNames = false): unknown {
  if (!isObject(schema) || (!isPlainObject(schema) && "~standard" in schema)) return schema;
  const rewritten = mapValues(schema, (value, keyword) => {
    if (DATA_KEYWORDS.includes(keyword)) return value;
    if (MAP_KEYWORDS.includes(keyword) && isObject(value)) {
      return mapValues(value, (subschema) => rewriteValue(subschema, change, testsNames));
    }
    return rewriteValue(value, change, testsNames || keyword === "propertyNames");
  });
  return change(rewritten, testsNames);
}
