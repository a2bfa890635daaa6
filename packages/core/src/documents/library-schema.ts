import type { StandardJSONSchemaV1, StandardSchemaV1 } from "@standard-schema/spec";
import { isStandardSchema } from "../api/standard-schema.js";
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
  if (!isStandardSchema(value)) return false;
  const standard: Standard | undefined = value["~standard"];
  if (typeof (standard?.validate ?? standard?.jsonSchema?.input) !== "function") return false;
  return !isPlain(value) || Object.keys(value).includes("~standard");
}

export function notJsonSchema(schema: StandardSchemaV1, place: Place, why: string, options?: ErrorOptions): Error {
  const message = `this ${preview(schema["~standard"].vendor)} validator is not a JSON Schema, and ${why}`;
  return schemaError(place, message, options);
}
