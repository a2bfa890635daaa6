import type { DialectDefinition, Plugin, Vocabulary } from "@keywright/core/minimal";
import * as shared from "@keywright/keywords";
import { metaSchemas } from "./meta-schemas.js";

const base = "https://json-schema.org/draft/2019-09/";

function vocabulary(name: string, keywords: Vocabulary["keywords"]): Vocabulary {
  return { uri: `${base}vocab/${name}`, keywords };
}

/** Draft 2019-09, to build a dialect of your own on. */
export const draft2019Dialect: DialectDefinition = {
  uri: `${base}schema`,
  draft: `${base}schema`,
  vocabularies: [
    vocabulary("core", {
      $schema: shared.Reserved,
      $vocabulary: shared.Reserved,
      $id: shared.Reserved,
      $anchor: shared.Reserved,
      $recursiveAnchor: shared.Reserved,
      $comment: shared.Reserved,
      $ref: shared.Ref,
      $recursiveRef: shared.DynamicRef,
      $defs: shared.Definitions,
      // The older name of `$defs`, which the meta-schema still describes.
      definitions: shared.Definitions,
    }),
    vocabulary("applicator", {
      properties: shared.Properties,
      patternProperties: shared.PatternProperties,
      additionalProperties: shared.AdditionalProperties,
      dependencies: shared.Dependencies,
      dependentSchemas: shared.DependentSchemas,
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
      unevaluatedItems: shared.UnevaluatedItems,
      unevaluatedProperties: shared.UnevaluatedProperties,
    }),
    vocabulary("validation", {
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
      minContains: shared.Reserved,
      maxContains: shared.Reserved,
      dependentRequired: shared.DependentRequired,
    }),
    vocabulary("meta-data", {
      title: shared.Annotation,
      description: shared.Annotation,
      default: shared.Annotation,
      deprecated: shared.Annotation,
      readOnly: shared.Annotation,
      writeOnly: shared.Annotation,
      examples: shared.Annotation,
    }),
    vocabulary("format", {
      format: shared.Format,
    }),
    vocabulary("content", {
      contentEncoding: shared.ContentEncoding,
      contentMediaType: shared.ContentMediaType,
      contentSchema: shared.ContentSchema,
    }),
  ],
  metaSchemas,
  identifiers: ["$id", "$anchor", "$recursiveAnchor"],
  identify: (schema) => ({
    id: schema.$id,
    anchor: schema.$anchor,
    dynamicAnchor: schema.$recursiveAnchor === true ? "" : undefined,
  }),
  declaredVocabularies: (metaSchema) => metaSchema.$vocabulary,
  assertsFormats: false,
};

export function draft2019(): Plugin<"draft2019"> {
  return {
    name: "draft2019",
    apply: ({ hooks }) => hooks.dialects.tap("draft2019", (dialects) => dialects.add(draft2019Dialect)),
  };
}
