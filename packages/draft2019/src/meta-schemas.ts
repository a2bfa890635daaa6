import type { SchemaObject } from "@keywright/core/minimal";

const base = "https://json-schema.org/draft/2019-09/";

function document(path: string, $vocabulary: Record<string, boolean>, properties: SchemaObject): SchemaObject {
  return {
    $schema: `${base}schema`,
    $id: base + path,
    $vocabulary,
    $recursiveAnchor: true,
    type: ["object", "boolean"],
    properties,
  };
}

function vocabulary(name: string, properties: SchemaObject): SchemaObject {
  return document(`meta/${name}`, { [`${base}vocab/${name}`]: true }, properties);
}

/**
 * The 2019-09 meta-schema and then those of its vocabularies, without their prose.
 * `customTypes` are further names that `type` admits.
 */
export function metaSchemas(customTypes: readonly string[]): readonly SchemaObject[] {
  const names = ["core", "applicator", "validation", "meta-data", "format", "content"];
  const schema = { $recursiveRef: "#" };
  const schemaArray = { $ref: "#/$defs/schemaArray" };
  const schemaMap = { type: "object", additionalProperties: schema };
  const schemaMapDefault = { ...schemaMap, default: {} };
  const string = { type: "string" };
  const stringArray = { $ref: "#/$defs/stringArray" };
  const uri = { type: "string", format: "uri" };
  const uriReference = { type: "string", format: "uri-reference" };
  const number = { type: "number" };
  const flag = { type: "boolean", default: false };
  const count = { $ref: "#/$defs/nonNegativeInteger" };
  const countDefault0 = { $ref: "#/$defs/nonNegativeIntegerDefault0" };
  const typeName = { $ref: "#/$defs/simpleTypes" };
  return [
    {
      ...document("schema", Object.fromEntries(names.map((name) => [`${base}vocab/${name}`, name !== "format"])), {
        definitions: schemaMapDefault,
        dependencies: {
          type: "object",
          additionalProperties: { anyOf: [schema, { $ref: "meta/validation#/$defs/stringArray" }] },
        },
      }),
      allOf: names.map((name) => ({ $ref: `meta/${name}` })),
    },
    vocabulary("core", {
      $id: { ...uriReference, pattern: "^[^#]*#?$" },
      $schema: uri,
      $anchor: { type: "string", pattern: "^[A-Za-z][-A-Za-z0-9.:_]*$" },
      $ref: uriReference,
      $recursiveRef: uriReference,
      $recursiveAnchor: flag,
      $vocabulary: { type: "object", propertyNames: uri, additionalProperties: { type: "boolean" } },
      $comment: string,
      $defs: schemaMapDefault,
    }),
    {
      ...vocabulary("applicator", {
        additionalItems: schema,
        unevaluatedItems: schema,
        items: { anyOf: [schema, schemaArray] },
        contains: schema,
        additionalProperties: schema,
        unevaluatedProperties: schema,
        properties: schemaMapDefault,
        patternProperties: { ...schemaMapDefault, propertyNames: { format: "regex" } },
        dependentSchemas: schemaMap,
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
    {
      ...vocabulary("validation", {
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
        const: true,
        enum: { type: "array", items: true },
        type: { anyOf: [typeName, { type: "array", items: typeName, minItems: 1, uniqueItems: true }] },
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
    vocabulary("format", { format: string }),
    vocabulary("content", { contentEncoding: string, contentMediaType: string, contentSchema: schema }),
  ];
}
