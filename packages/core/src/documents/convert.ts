import type { StandardJSONSchemaV1, StandardSchemaV1 } from "@standard-schema/spec";
import { isStandardSchema } from "../api/standard-schema.js";
import { type Place, schemaError } from "../issues/schema-error.js";
import { preview, reasonOf } from "../json/text.js";
import { isPlain, type SchemaObject } from "../json/types.js";
import type { IndexContext } from "./index-document.js";

type Standard = Partial<StandardJSONSchemaV1.Props & StandardSchemaV1.Props>;

/** The targets that Standard JSON Schema asks every library for, the preferred one first. Both spell `$id`. */
const TARGETS = [
  ["draft-2020-12", "https://json-schema.org/draft/2020-12/schema"],
  ["draft-07", "http://json-schema.org/draft-07/schema#"],
] as const;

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

/**
 * The JSON Schema of a library's schema, in a dialect that is plugged in. A subschema needs an `id` that makes it a
 * resource, so that it keeps its dialect and its references lead into itself.
 */
export function convert(schema: StandardSchemaV1, place: Place, context: IndexContext, id?: string): SchemaObject {
  const { jsonSchema }: Standard = schema["~standard"];
  const [target, $schema] = TARGETS.find(([, uri]) => context.registeredDialect(uri)) ?? [];
  if (!jsonSchema) throw notJsonSchema(schema, place, "offers no Standard JSON Schema; pass its JSON Schema");
  if (!target) throw notJsonSchema(schema, place, "converting it needs draft2020() or draft7() in plugins");
  try {
    const { $ref, ...converted } = jsonSchema.input({ target });
    // In draft 7, what stands beside `$ref` counts for nothing, `$id` too.
    if ($ref !== undefined) converted.allOf = [...((converted.allOf as unknown[]) ?? []), { $ref }];
    return { $schema, ...(id && { $id: id }), ...converted };
  } catch (cause) {
    throw notJsonSchema(schema, place, `converting it failed: ${reasonOf(cause)}`, { cause });
  }
}
