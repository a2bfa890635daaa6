export { Ajv, Ajv as default, Ajv2019, Ajv2020, AjvDraft04 } from "./classes.js";
export { MissingRefError, ValidationError } from "./errors.js";
export type { ErrorNoParams, ErrorObject } from "./types/error-object.js";
export type { AsyncFormatDefinition, Format, FormatDefinition } from "./types/format.js";
export type { JSONSchemaType } from "./types/json-schema-type.js";
export type {
  CodeKeywordDefinition,
  FuncKeywordDefinition,
  KeywordDefinition,
  KeywordErrorDefinition,
  MacroKeywordDefinition,
  SchemaCxt,
  SchemaObjCxt,
  SchemaValidateFunction,
  Vocabulary,
} from "./types/keyword.js";
export type { CodeOptions, ErrorsTextOptions, InstanceOptions, Logger, Options } from "./types/options.js";
export type { AnySchema, AnySchemaObject, AsyncSchema, JSONType, Schema, SchemaObject } from "./types/schema.js";
export type { AnyValidateFunction, AsyncValidateFunction, ValidateFunction } from "./types/validate-function.js";
