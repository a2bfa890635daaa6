import type { DialectDefinition, Plugin } from "@keywright/core/minimal";
import * as shared from "@keywright/keywords";
import { formats } from "./formats.js";
import { Extends, Properties } from "./keywords.js";
import { metaSchemas } from "./meta-schemas.js";
import { Disallow, Type } from "./type.js";

const uri = "http://json-schema.org/draft-03/schema#";

const keywords = {
  $schema: shared.Reserved,
  id: shared.Reserved,
  $ref: shared.Ref,
  definitions: shared.Definitions,
  type: Type,
  enum: shared.Enum,
  minLength: shared.MinLength,
  maxLength: shared.MaxLength,
  pattern: shared.Pattern,
  minItems: shared.MinItems,
  maxItems: shared.MaxItems,
  uniqueItems: shared.UniqueItems,
  disallow: Disallow,
  extends: Extends,
  divisibleBy: shared.MultipleOf,
  minimum: shared.FlaggedMinimum,
  maximum: shared.FlaggedMaximum,
  exclusiveMinimum: shared.Reserved,
  exclusiveMaximum: shared.Reserved,
  required: shared.Reserved,
  properties: Properties,
  patternProperties: shared.PatternProperties,
  additionalProperties: shared.AdditionalProperties,
  dependencies: shared.Dependencies,
  items: shared.Items,
  additionalItems: shared.AdditionalItems,
  format: shared.Format,
  title: shared.Annotation,
  description: shared.Annotation,
  default: shared.Annotation,
};

/** Draft 3, to build a dialect of your own on. */
export const draft3Dialect: DialectDefinition = {
  uri,
  draft: uri,
  vocabularies: [{ uri, keywords }],
  metaSchemas,
  identifiers: ["id"],
  identify: (schema) => ({ id: schema.id }),
  exclusiveKeyword: "$ref",
  assertsFormats: true,
};

export function draft3(): Plugin<"draft3"> {
  return {
    name: "draft3",
    apply({ hooks }) {
      hooks.dialects.tap("draft3", (dialects) => dialects.add(draft3Dialect));
      hooks.formats.tap("draft3", (registry, { draft }) => {
        if (draft === uri) for (const [name, format] of Object.entries(formats)) registry.add(name, format);
      });
    },
  };
}
