import type { SchemaObject } from "@keywright/core/minimal";

/** The draft 3 meta-schema, without its prose. It admits any name in `type`. */
export function metaSchemas(): readonly SchemaObject[] {
  const uri = "http://json-schema.org/draft-03/schema#";
  const schema = { $ref: "#" };
  const string = { type: "string" };
  const number = { type: "number" };
  const flag = { type: "boolean", default: false };
  const countDefault0 = { type: "integer", minimum: 0, default: 0 };
  const schemaMap = { type: "object", additionalProperties: schema, default: {} };
  const schemaOrBoolean = { type: [schema, "boolean"], default: {} };
  const schemaOrArray = { type: [schema, "array"], items: schema, default: {} };
  const types = { type: ["string", "array"], items: { type: ["string", schema] }, uniqueItems: true };
  return [
    {
      $schema: uri,
      id: uri,
      type: "object",
      properties: {
        type: { ...types, default: "any" },
        properties: schemaMap,
        patternProperties: schemaMap,
        additionalProperties: schemaOrBoolean,
        items: schemaOrArray,
        additionalItems: schemaOrBoolean,
        required: flag,
        dependencies: {
          type: "object",
          additionalProperties: { type: ["string", "array", schema], items: string },
          default: {},
        },
        minimum: number,
        maximum: number,
        exclusiveMinimum: flag,
        exclusiveMaximum: flag,
        minItems: countDefault0,
        maxItems: { type: "integer", minimum: 0 },
        uniqueItems: flag,
        pattern: { type: "string", format: "regex" },
        minLength: countDefault0,
        maxLength: { type: "integer" },
        enum: { type: "array", minItems: 1, uniqueItems: true },
        default: { type: "any" },
        title: string,
        description: string,
        format: string,
        divisibleBy: { type: "number", minimum: 0, exclusiveMinimum: true, default: 1 },
        disallow: types,
        extends: schemaOrArray,
        id: string,
        $ref: string,
        $schema: { type: "string", format: "uri" },
      },
      dependencies: { exclusiveMinimum: "minimum", exclusiveMaximum: "maximum" },
      default: {},
    },
  ];
}
