import type { DialectDefinition, Plugin } from "@keywright/core/minimal";
import * as shared from "@keywright/keywords";
import { metaSchemas } from "./meta-schemas.js";

const uri = "http://json-schema.org/draft-07/schema#";

const keywords = {
  $schema: shared.Reserved,
  $id: shared.Reserved,
  $ref: shared.Ref,
  definitions: shared.Definitions,
  $comment: shared.Reserved,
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
  if: shared.If,
  then: shared.ReservedSchema,
  else: shared.ReservedSchema,
  format: shared.Format,
  contentEncoding: shared.ContentEncoding,
  contentMediaType: shared.ContentMediaType,
  title: shared.Annotation,
  description: shared.Annotation,
  default: shared.Annotation,
  examples: shared.Annotation,
  readOnly: shared.Annotation,
  writeOnly: shared.Annotation,
};

/** Draft 7, to build a dialect of your own on. */
export const draft7Dialect: DialectDefinition = {
  uri,
  draft: uri,
  vocabularies: [{ uri, keywords }],
  metaSchemas,
  identifiers: ["$id"],
  identify: (schema) => ({ id: schema.$id }),
  exclusiveKeyword: "$ref",
  assertsFormats: true,
};

export function draft7(): Plugin<"draft7"> {
  return {
    name: "draft7",
    apply: ({ hooks }) => hooks.dialects.tap("draft7", (dialects) => dialects.add(draft7Dialect)),
  };
}
