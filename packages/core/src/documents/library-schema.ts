import type { StandardJSONSchemaV1, StandardSchemaV1 } from "@standard-schema/spec";
import { type Place, schemaError } from "../issues/schema-error.js";
import { preview } from "../json/text.js";
import { isPlain } from "../json/types.js";
import type { Registry } from "../registry/registry.js";

export type Standard = Partial<StandardJSONSchemaV1.Props & StandardSchemaV1.Props>;

/** Gives a copy of a document in which the other libraries' schemas at these places are JSON Schemas. */
export type Convert = (document: unknown, found: readonly [StandardSchemaV1, Place][], registry: Registry) => unknown;

/**
 * Whether the value is a validator, or another library's schema. Read as a JSON Schema, that would admit nearly
 * everything. The JSON Schema that Zod writes has `~standard` too, but as a hidden property of a plain object.
 */
export function isLibrarySchema(value: unknown): value is StandardSchemaV1 {
  const standard: Standard | undefined = (value as StandardSchemaV1 | undefined)?.["~standard"];
  if (typeof (standard?.validate ?? standard?.jsonSchema?.input) !== "function") return false;
  return !isPlain(value as object) || Object.keys(value as object).includes("~standard");
}

export function notJsonSchema(schema: StandardSchemaV1, place: Place, why: string, cause?: unknown): Error {
  const message = `this ${preview(schema["~standard"].vendor)} validator is not a JSON Schema, and ${why}`;
  return schemaError(place, message, cause);
}
