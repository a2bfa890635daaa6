import type { SchemaObject } from "@keywright/core/minimal";

/** The draft 6 meta-schema, without its prose. `customTypes` are further names that `type` admits. */
export function metaSchemas(customTypes: readonly string[]): readonly SchemaObject[] {
  const uri = "http://json-schema.org/draft-06/schema#";
  const schema = { $ref: "#" };
  const schemaArray = { $ref: "#/definitions/schemaArray" };
  const schemaMap = { type: "object", additionalProperties: schema, default: {} };
  const uriReference = { type: "string", format: "uri-reference" };
  const string = { type: "string" };
  const stringArray = { $ref: "#/definitions/stringArray" };
  const number = { type: "number" };
  const flag = { type: "boolean", default: false };
  const count = { $ref: "#/definitions/nonNegativeInteger" };
  const countDefault0 = { $ref: "#/definitions/nonNegativeIntegerDefault0" };
  const typeName = { $ref: "#/definitions/simpleTypes" };
  return [
    {
      $schema: uri,
      $id: uri,
      definitions: {
        schemaArray: { type: "array", minItems: 1, items: schema },
        nonNegativeInteger: { type: "integer", minimum: 0 },
        nonNegativeIntegerDefault0: { allOf: [count, { default: 0 }] },
        simpleTypes: {
          enum: [...new Set(["array", "boolean", "integer", "null", "number", "object", "string", ...customTypes])],
        },
        stringArray: { type: "array", items: string, uniqueItems: true, default: [] },
      },
      type: ["object", "boolean"],
      properties: {
        $id: uriReference,
        $schema: { type: "string", format: "uri" },
        $ref: uriReference,
        title: string,
        description: string,
        default: {},
        examples: { type: "array", items: {} },
        multipleOf: { type: "number", exclusiveMinimum: 0 },
        maximum: number,
        exclusiveMaximum: number,
        minimum: number,
        exclusiveMinimum: number,
        maxLength: count,
        minLength: countDefault0,
        pattern: { type: "string", format: "regex" },
        additionalItems: schema,
        items: { anyOf: [schema, schemaArray], default: {} },
        maxItems: count,
        minItems: countDefault0,
        uniqueItems: flag,
        contains: schema,
        maxProperties: count,
        minProperties: countDefault0,
        required: stringArray,
        additionalProperties: schema,
        definitions: schemaMap,
        properties: schemaMap,
        patternProperties: { ...schemaMap, propertyNames: { format: "regex" } },
        dependencies: { type: "object", additionalProperties: { anyOf: [schema, stringArray] } },
        propertyNames: schema,
        const: {},
        enum: { type: "array" },
        type: { anyOf: [typeName, { type: "array", items: typeName, minItems: 1, uniqueItems: true }] },
        format: string,
        allOf: schemaArray,
        anyOf: schemaArray,
        oneOf: schemaArray,
        not: schema,
      },
      default: {},
    },
  ];
}
