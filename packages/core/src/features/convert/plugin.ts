import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { Plugin } from "../../api/compiler.js";
import { featurePlugin } from "../../compile/features.js";
import { notJsonSchema, type Standard } from "../../documents/library-schema.js";
import type { Place } from "../../issues/schema-error.js";
import { replaceAt } from "../../json/pointer.js";
import { reasonOf } from "../../json/text.js";
import type { SchemaObject } from "../../json/types.js";
import type { Registry } from "../../registry/registry.js";

/** The targets that Standard JSON Schema asks every library for, the preferred one first. Both spell `$id`. */
const TARGETS = [
  ["draft-2020-12", "https://json-schema.org/draft/2020-12/schema"],
  ["draft-07", "http://json-schema.org/draft-07/schema#"],
] as const;

/**
 * The JSON Schema of a library's schema, in a dialect that is plugged in. A subschema needs an `id` that makes it a
 * resource, so that it keeps its dialect and its references lead into itself.
 */
function convert(schema: StandardSchemaV1, place: Place, registry: Registry, id?: string): SchemaObject {
  const { jsonSchema }: Standard = schema["~standard"];
  const [target, $schema] = TARGETS.find(([, uri]) => registry.dialect(uri)) ?? [];
  if (!jsonSchema) throw notJsonSchema(schema, place, "offers no Standard JSON Schema; pass its JSON Schema");
  if (!target) throw notJsonSchema(schema, place, "converting it needs draft2020() or draft7() in plugins");
  try {
    const { $ref, ...converted } = jsonSchema.input({ target });
    // In draft 7, what stands beside `$ref` counts for nothing, `$id` too.
    if ($ref !== undefined) converted.allOf = [...((converted.allOf as unknown[]) ?? []), { $ref }];
    return { $schema, ...(id && { $id: id }), ...converted };
  } catch (cause) {
    throw notJsonSchema(schema, place, `converting it failed: ${reasonOf(cause)}`, cause);
  }
}

/** Converts the schemas of libraries that offer Standard JSON Schema, at the root or in the place of a subschema. */
export function schemaConversion(): Plugin<"schemaConversion"> {
  return featurePlugin("schemaConversion", (document, found, registry) => {
    const copies = new Set();
    return found.reduce((root, [schema, place], index) => {
      const id = place.path.length > 0 ? `urn:converted:${index + 1}` : undefined;
      return replaceAt(root, place.path, convert(schema, place, registry, id), copies);
    }, document);
  });
}
