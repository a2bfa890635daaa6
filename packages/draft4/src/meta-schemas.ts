import type { SchemaObject } from "@keywright/core/minimal";

/** The draft 4 meta-schema, without its prose. `customTypes` are further names that `type` admits. */
export function metaSchemas(customTypes: readonly string[]): readonly SchemaObject[] {
  const uri = "http://json-schema.org/draft-04/schema#";
  const schema = { $ref: "#" };
  const schemaArray = { $ref: "#/definitions/schemaArray" };
  const schemaMap = { type: "object", additionalProperties: schema, default: {} };
  const schemaOrBoolean = { anyOf: [{ type: "boolean" }, schema], default: {} };
  const string = { type: "string" };
  const stringArray = { $ref: "#/definitions/stringArray" };
  const number = { type: "number" };
  const flag = { type: "boolean", default: false };
  const count = { $ref: "#/definitions/positiveInteger" };
  const countDefault0 = { $ref: "#/definitions/positiveIntegerDefault0" };
  const typeName = { $ref: "#/definitions/simpleTypes" };
  return [
    {
      $schema: uri,
      id: uri,
      definitions: {
        schemaArray: { type: "array", minItems: 1, items: schema },
        positiveInteger: { type: "integer", minimum: 0 },
        positiveIntegerDefault0: { allOf: [count, { default: 0 }] },
        simpleTypes: {
          enum: [...new Set(["array", "boolean", "integer", "null", "number", "object", "string", ...customTypes])],
        },
        stringArray: { type: "array", items: string, minItems: 1, uniqueItems: true },
      },
      type: "object",
      properties: {
        id: string,
        $schema: string,
        title: string,
        description: string,
        default: {},
        multipleOf: { type: "number", minimum: 0, exclusiveMinimum: true },
        maximum: number,
        exclusiveMaximum: flag,
        minimum: number,
        exclusiveMinimum: flag,
        maxLength: count,
        minLength: countDefault0,
        pattern: { type: "string", format: "regex" },
        additionalItems: schemaOrBoolean,
        items: { anyOf: [schema, schemaArray], default: {} },
        maxItems: count,
        minItems: countDefault0,
        uniqueItems: flag,
        maxProperties: count,
        minProperties: countDefault0,
        required: stringArray,
        additionalProperties: schemaOrBoolean,
        definitions: schemaMap,
        properties: schemaMap,
        patternProperties: schemaMap,
        dependencies: { type: "object", additionalProperties: { anyOf: [schema, stringArray] } },
        enum: { type: "array", minItems: 1, uniqueItems: true },
        type: { anyOf: [typeName, { type: "array", items: typeName, minItems: 1, uniqueItems: true }] },
        format: string,
        allOf: schemaArray,
        anyOf: schemaArray,
        oneOf: schemaArray,
        not: schema,
      },
      dependencies: { exclusiveMaximum: ["maximum"], exclusiveMinimum: ["minimum"] },
      default: {},
    },
  ];
}
