import { isObject } from "@keywright/core";

/** Keywords that the meta-schema checks in full, so that linking can find nothing wrong with them. */
const ASSERTIONS = new Set([
  ...["type", "nullable", "enum", "const", "format", "required", "uniqueItems", "multipleOf"],
  ...["minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum", "minLength", "maxLength"],
  ...["minItems", "maxItems", "minProperties", "maxProperties", "default", "title", "description", "examples"],
]);
const APPLICATORS = new Set(["items", "additionalProperties", "allOf", "anyOf", "oneOf", "not"]);

/**
 * Whether a schema that its meta-schema accepts is sure to compile. It may refer to other documents, if `resolves` says
 * so of each reference.
 */
export function isPlainSchema(schema: unknown, resolves: (reference: string) => boolean): boolean {
  if (typeof schema === "boolean") return true;
  if (Array.isArray(schema)) return schema.every((each) => isPlainSchema(each, resolves));
  if (!isObject(schema) || "~standard" in schema) return false;
  return Object.keys(schema).every((keyword) => {
    const value = schema[keyword];
    if (ASSERTIONS.has(keyword)) return true;
    if (keyword === "$ref") return typeof value === "string" && /^[^#]/.test(value) && resolves(value);
    if (keyword === "properties") return isObject(value) && isPlainSchema(Object.values(value), resolves);
    return APPLICATORS.has(keyword) && isPlainSchema(value, resolves);
  });
}
