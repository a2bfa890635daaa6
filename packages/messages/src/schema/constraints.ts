import { isObject, own } from "@keywright/core/minimal";
import type { Expectation } from "./expectation.js";
import { requiredIn } from "./subschemas.js";

const ANNOTATIONS = /^(title|description|markdownDescription|\$comment|examples|default|errorMessage|x-.*)$/;

/** The keywords of a schema that constrain a value. */
export function constraints(schema: unknown): string[] {
  return isObject(schema) ? Object.keys(schema).filter((keyword) => !ANNOTATIONS.test(keyword)) : [];
}

export function hasOnly(schema: unknown, ...keywords: string[]): boolean {
  return constraints(schema).every((keyword) => keywords.includes(keyword));
}

/** The types or values that a schema accepts, if it has no other constraint. */
export function asExpectation(schema: unknown): Expectation | undefined {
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
