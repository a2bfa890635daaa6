import type { SchemaObject } from "@keywright/core/minimal";

const base = "https://json-schema.org/draft/2020-12/";

function document(path: string, $vocabulary: Record<string, boolean>, properties: SchemaObject): SchemaObject {
  return {
    $schema: `${base}schema`,
    $id: base + path,
    $vocabulary,
    $dynamicAnchor: "meta",
    type: ["object", "boolean"],
    properties,
  };
}

function vocabulary(name: string, properties: SchemaObject): SchemaObject {
  return document(`meta/${name}`, { [`${base}vocab/${name}`]: true }, properties);
}

/**
 * The 2020-12 meta-schema and then those of its vocabularies, without their prose.
 * `customTypes` are further names that `type` admits.
 */
export function metaSchemas(customTypes: readonly string[]): readonly SchemaObject[] {
  const names = ["core", "applicator", "unevaluated", "validation", "meta-data", "format-annotation", "content"];
  const schema = { $dynamicRef: "#meta" };
  const schemaArray = { $ref: "#/$defs/schemaArray" };
  const schemaMap = { type: "object", additionalProperties: schema };
  const schemaMapDefault = { ...schemaMap, default: {} };
  const string = { type: "string" };
  const stringArray = { $ref: "#/$defs/stringArray" };
  const uri = { $ref: "#/$defs/uriString" };
  const uriReference = { $ref: "#/$defs/uriReferenceString" };
  const anchor = { $ref: "#/$defs/anchorString" };
  const number = { type: "number" };
  const flag = { type: "boolean", default: false };
  const count = { $ref: "#/$defs/nonNegativeInteger" };
  const countDefault0 = { $ref: "#/$defs/nonNegativeIntegerDefault0" };
  const typeName = { $ref: "#/$defs/simpleTypes" };
  return [
    {
      ...document("schema", Object.fromEntries(names.map((name) => [`${base}vocab/${name}`, true])), {
        definitions: { ...schemaMap, deprecated: true, default: {} },
        dependencies: {
          type: "object",
          additionalProperties: { anyOf: [schema, { $ref: "meta/validation#/$defs/stringArray" }] },
          deprecated: true,
          default: {},
        },
        $recursiveAnchor: { $ref: "meta/core#/$defs/anchorString", deprecated: true },
        $recursiveRef: { $ref: "meta/core#/$defs/uriReferenceString", deprecated: true },
      }),
      allOf: names.map((name) => ({ $ref: `meta/${name}` })),
    },
    {
      ...vocabulary("core", {
        $id: { ...uriReference, pattern: "^[^#]*#?$" },
        $schema: uri,
        $ref: uriReference,
        $anchor: anchor,
        $dynamicRef: uriReference,
        $dynamicAnchor: anchor,
        $vocabulary: { type: "object", propertyNames: uri, additionalProperties: { type: "boolean" } },
        $comment: string,
        $defs: schemaMap,
      }),
      $defs: {
        anchorString: { type: "string", pattern: "^[A-Za-z_][-A-Za-z0-9._]*$" },
        uriString: { type: "string", format: "uri" },
        uriReferenceString: { type: "string", format: "uri-reference" },
      },
    },
    {
      ...vocabulary("applicator", {
        prefixItems: schemaArray,
        items: schema,
        contains: schema,
        additionalProperties: schema,
        properties: schemaMapDefault,
        patternProperties: { ...schemaMapDefault, propertyNames: { format: "regex" } },
        dependentSchemas: schemaMapDefault,
        propertyNames: schema,
        if: schema,
        then: schema,
        else: schema,
        allOf: schemaArray,
        anyOf: schemaArray,
        oneOf: schemaArray,
        not: schema,
      }),
      $defs: { schemaArray: { type: "array", minItems: 1, items: schema } },
    },
    vocabulary("unevaluated", { unevaluatedItems: schema, unevaluatedProperties: schema }),
    {
      ...vocabulary("validation", {
        type: { anyOf: [typeName, { type: "array", items: typeName, minItems: 1, uniqueItems: true }] },
        const: true,
        enum: { type: "array", items: true },
        multipleOf: { type: "number", exclusiveMinimum: 0 },
        maximum: number,
        exclusiveMaximum: number,
        minimum: number,
        exclusiveMinimum: number,
        maxLength: count,
        minLength: countDefault0,
        pattern: { type: "string", format: "regex" },
        maxItems: count,
        minItems: countDefault0,
        uniqueItems: flag,
        maxContains: count,
        minContains: { ...count, default: 1 },
        maxProperties: count,
        minProperties: countDefault0,
        required: stringArray,
        dependentRequired: { type: "object", additionalProperties: stringArray },
      }),
      $defs: {
        nonNegativeInteger: { type: "integer", minimum: 0 },
        nonNegativeIntegerDefault0: { ...count, default: 0 },
        simpleTypes: {
          enum: [...new Set(["array", "boolean", "integer", "null", "number", "object", "string", ...customTypes])],
        },
        stringArray: { type: "array", items: string, uniqueItems: true, default: [] },
      },
    },
    vocabulary("meta-data", {
      title: string,
      description: string,
      default: true,
      deprecated: flag,
      readOnly: flag,
      writeOnly: flag,
      examples: { type: "array", items: true },
    }),
    vocabulary("format-annotation", { format: string }),
    vocabulary("format-assertion", { format: string }),
    vocabulary("content", { contentEncoding: string, contentMediaType: string, contentSchema: schema }),
  ];
}
