import type { DialectDefinition, Plugin, Vocabulary } from "@keywright/core/minimal";
import * as shared from "@keywright/keywords";
import { AssertedFormat, Contains, Items, PrefixItems } from "./keywords.js";
import { metaSchemas } from "./meta-schemas.js";

const base = "https://json-schema.org/draft/2020-12/";

function vocabulary(name: string, keywords: Vocabulary["keywords"]): Vocabulary {
  return { uri: `${base}vocab/${name}`, keywords };
}

/** Draft 2020-12, to build a dialect of your own on. */
export const draft2020Dialect: DialectDefinition = {
  uri: `${base}schema`,
  draft: `${base}schema`,
  vocabularies: [
    vocabulary("core", {
      $schema: shared.Reserved,
      $vocabulary: shared.Reserved,
      $id: shared.Reserved,
      $anchor: shared.Reserved,
      $dynamicAnchor: shared.Reserved,
      $comment: shared.Reserved,
      $ref: shared.Ref,
      $dynamicRef: shared.DynamicRef,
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
      prefixItems: PrefixItems,
      items: Items,
      contains: Contains,
      propertyNames: shared.PropertyNames,
      allOf: shared.AllOf,
      anyOf: shared.AnyOf,
      oneOf: shared.OneOf,
      not: shared.Not,
      if: shared.If,
      then: shared.ReservedSchema,
      else: shared.ReservedSchema,
    }),
    vocabulary("unevaluated", {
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
    vocabulary("format-annotation", {
      format: shared.Format,
    }),
    vocabulary("content", {
      contentEncoding: shared.ContentEncoding,
      contentMediaType: shared.ContentMediaType,
      contentSchema: shared.ContentSchema,
    }),
  ],
  metaSchemas,
  identifiers: ["$id", "$anchor", "$dynamicAnchor"],
  identify: (schema) => ({ id: schema.$id, anchor: schema.$anchor, dynamicAnchor: schema.$dynamicAnchor }),
  declaredVocabularies: (metaSchema) => metaSchema.$vocabulary,
  assertsFormats: false,
};

const formatAssertion: Vocabulary = {
  ...vocabulary("format-assertion", { format: AssertedFormat }),
  replaces: ["format"],
};

export function draft2020(): Plugin<"draft2020"> {
  return {
    name: "draft2020",
    apply({ hooks }) {
      hooks.dialects.tap("draft2020", (dialects) => dialects.add(draft2020Dialect));
      hooks.vocabularies.tap("draft2020", (vocabularies) => vocabularies.add(formatAssertion));
    },
  };
}
