/** Ajv's types leave schemas, data and params unchecked, and programs written for it rely on that. */
// biome-ignore lint/suspicious/noExplicitAny: see above.
export type Unchecked = any;

export type JSONType = "string" | "number" | "integer" | "boolean" | "null" | "object" | "array";

interface Keywords {
  id?: string;
  $id?: string;
  $schema?: string;
  [keyword: string]: Unchecked;
}

export interface SchemaObject extends Keywords {
  $async?: false;
}

export interface AsyncSchema extends Keywords {
  $async: true;
}

export type AnySchemaObject = SchemaObject | AsyncSchema;
export type Schema = SchemaObject | boolean;
export type AnySchema = Schema | AsyncSchema;
