import type { DialectDefinition, Plugin } from "@keywright/core/minimal";
import * as shared from "@keywright/keywords";
import { metaSchemas } from "./meta-schemas.js";

const uri = "http://json-schema.org/draft-06/schema#";

const keywords = {
  $schema: shared.Reserved,
  $id: shared.Reserved,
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
  minimum: shared.Minimum,
  maximum: shared.Maximum,
  exclusiveMinimum: shared.ExclusiveMinimum,
  exclusiveMaximum: shared.ExclusiveMaximum,
  minProperties: shared.MinProperties,
  maxProperties: shared.MaxProperties,
  required: shared.Required,
  const: shared.Const,
  properties: shared.Properties,
  patternProperties: shared.PatternProperties,
  additionalProperties: shared.AdditionalProperties,
  dependencies: shared.Dependencies,
  items: shared.Items,
  additionalItems: shared.AdditionalItems,
  contains: shared.Contains,
  propertyNames: shared.PropertyNames,
  allOf: shared.AllOf,
  anyOf: shared.AnyOf,
  oneOf: shared.OneOf,
  not: shared.Not,
  format: shared.Format,
  title: shared.Annotation,
  description: shared.Annotation,
  default: shared.Annotation,
  examples: shared.Annotation,
};

/** Draft 6, to build a dialect of your own on. */
export const draft6Dialect: DialectDefinition = {
  uri,
  draft: uri,
  vocabularies: [{ uri, keywords }],
  metaSchemas,
  identifiers: ["$id"],
  identify: (schema) => ({ id: schema.$id }),
  exclusiveKeyword: "$ref",
  assertsFormats: true,
};

export function draft6(): Plugin<"draft6"> {
  return {
    name: "draft6",
    apply: ({ hooks }) => hooks.dialects.tap("draft6", (dialects) => dialects.add(draft6Dialect)),
  };
}
