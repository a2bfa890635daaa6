import type { DialectDefinition, Plugin } from "@keywright/core/minimal";
import * as shared from "@keywright/keywords";
import { metaSchemas } from "./meta-schemas.js";

const uri = "http://json-schema.org/draft-04/schema#";

const keywords = {
  $schema: shared.Reserved,
  id: shared.Reserved,
  $ref: shared.Ref,
  definitions: shared.Definitions,
  type: shared.Type,
  enum: shared.Enum,
  minLength: shared.MinLength,
  maxLength: shared.MaxLength,
  pattern: shared.Pattern,
  minItems: shared.MinItems,
  maxItems: shared.MaxItems,
  uniqueItems: shared.UniqueItems,
  multipleOf: shared.MultipleOf,
  minimum: shared.FlaggedMinimum,
  maximum: shared.FlaggedMaximum,
  exclusiveMinimum: shared.Reserved,
  exclusiveMaximum: shared.Reserved,
  minProperties: shared.MinProperties,
  maxProperties: shared.MaxProperties,
  required: shared.Required,
  properties: shared.Properties,
  patternProperties: shared.PatternProperties,
  additionalProperties: shared.AdditionalProperties,
  dependencies: shared.Dependencies,
  items: shared.Items,
  additionalItems: shared.AdditionalItems,
  allOf: shared.AllOf,
  anyOf: shared.AnyOf,
  oneOf: shared.OneOf,
  not: shared.Not,
  format: shared.Format,
  title: shared.Annotation,
  description: shared.Annotation,
  default: shared.Annotation,
};

/** Draft 4, to build a dialect of your own on. */
export const draft4Dialect: DialectDefinition = {
  uri,
  draft: uri,
  vocabularies: [{ uri, keywords }],
  metaSchemas,
  identifiers: ["id"],
  identify: (schema) => ({ id: schema.id }),
  exclusiveKeyword: "$ref",
  assertsFormats: true,
};

export function draft4(): Plugin<"draft4"> {
  return {
    name: "draft4",
    apply: ({ hooks }) => hooks.dialects.tap("draft4", (dialects) => dialects.add(draft4Dialect)),
  };
}
