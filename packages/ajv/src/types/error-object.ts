import type { AnySchemaObject, Unchecked } from "./schema.js";

export interface ErrorObject<Keyword extends string = string, Params = Record<string, Unchecked>, Value = unknown> {
  keyword: Keyword;
  instancePath: string;
  schemaPath: string;
  params: Params;
  /** Under `propertyNames`, the name at fault. */
  propertyName?: string;
  /** Absent with `messages: false`. */
  message?: string;
  /** With `verbose`, the keyword's value. */
  schema?: Value;
  /** With `verbose`, the schema that holds the keyword. */
  parentSchema?: AnySchemaObject;
  /** With `verbose`, the value at fault. */
  data?: unknown;
}

export type ErrorNoParams<Keyword extends string, Value = unknown> = ErrorObject<Keyword, Record<string, never>, Value>;
