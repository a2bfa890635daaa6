export { Ajv, Ajv as default, Ajv2019, Ajv2020, AjvDraft04 } from "./classes.js";
export { MissingRefError, ValidationError } from "./errors.js";
export type { KeywordCxt, KeywordErrorCxt } from "./types/code-generator.js";
export type { DefinedError } from "./types/defined-error.js";
export type { ErrorNoParams, ErrorObject } from "./types/error-object.js";
export type {
  AddedFormat,
  AsyncFormatDefinition,
  AsyncFormatValidator,
  Format,
  FormatCompare,
  FormatDefinition,
  FormatValidator,
} from "./types/format.js";
export type { AjvCore, Plugin } from "./types/instance.js";
export type {
  JSONSchemaType,
  PartialSchema,
  PropertiesSchema,
  RequiredMembers,
  SomeJSONSchema,
} from "./types/json-schema-type.js";
export type {
  AddedKeywordDefinition,
  CodeKeywordDefinition,
  CompileKeywordFunc,
  DataValidateFunction,
  FuncKeywordDefinition,
  KeywordDefinition,
  KeywordErrorDefinition,
  MacroKeywordDefinition,
  MacroKeywordFunc,
  SchemaCxt,
  SchemaObjCxt,
  SchemaValidateFunction,
  Vocabulary,
} from "./types/keyword.js";
export type {
  CodeOptions,
  ErrorsTextOptions,
  InstanceOptions,
  Logger,
  Options,
  RegExpEngine,
  RegExpLike,
  UriResolver,
} from "./types/options.js";
export type { AnySchema, AnySchemaObject, AsyncSchema, JSONType, Schema, SchemaObject } from "./types/schema.js";
export type {
  AnyValidateFunction,
  AsyncValidateFunction,
  DataValidationCxt,
  SchemaEnv,
  ValidateFunction,
} from "./types/validate-function.js";
