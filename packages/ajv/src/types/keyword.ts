import type { Code, KeywordCxt, KeywordErrorCxt } from "./code-generator.js";
import type { ErrorObject } from "./error-object.js";
import type { AjvInstance } from "./instance.js";
import type { InstanceOptions } from "./options.js";
import type { realCore, WhereInstalled } from "./real-ajv.js";
import type { AnySchema, AnySchemaObject, JSONType, Unchecked } from "./schema.js";
import type { AnyValidateFunction, DataValidationCxt, SchemaEnv, ValidateFunction } from "./validate-function.js";

/** What `compile` and `macro` learn about the place of their keyword. */
export interface KeywordPlace {
  readonly self: AjvInstance;
  readonly opts: InstanceOptions;
  readonly schema: AnySchema;
  readonly schemaEnv: SchemaEnv;
  readonly baseId: string;
  readonly errSchemaPath: string;
  /** Whether the schema is under `anyOf`, `not` or the like, so that it may fail in valid data. Not for `macro`. */
  readonly compositeRule?: boolean;
  readonly allErrors?: boolean;
}

export type SchemaCxt = KeywordPlace & WhereInstalled<realCore.SchemaCxt>;
export type SchemaObjCxt = { readonly schema: AnySchemaObject } & SchemaCxt;

export interface KeywordErrorDefinition {
  /** A function may return text, or the code that Ajv's `str` makes of text and constants. */
  message: string | Code | ((cxt: KeywordErrorCxt) => string | Code);
  params?: Code | ((cxt: KeywordErrorCxt) => Code);
}

interface Declarations {
  keyword: string | string[];
  /** The types of data that it applies to. */
  type?: JSONType | JSONType[];
  /** The types that its value may have. */
  schemaType?: JSONType | JSONType[];
  allowUndefined?: boolean;
  $data?: boolean;
  /** Other keywords that it reads, which become known with it. */
  implements?: string[];
  before?: string;
  post?: boolean;
  metaSchema?: AnySchemaObject;
  /** The compiled `metaSchema`, which `addKeyword` sets. */
  validateSchema?: AnyValidateFunction;
  /** Keywords that must be beside it. */
  dependencies?: string[];
  error?: KeywordErrorDefinition;
  $dataError?: KeywordErrorDefinition;
}

/** It can be added, but a schema that uses it does not compile. */
export interface CodeKeywordDefinition extends Declarations {
  code: (cxt: KeywordCxt, ruleType?: string) => void;
  trackErrors?: boolean;
}

export interface DataValidateFunction {
  (...args: Parameters<ValidateFunction>): boolean | Promise<Unchecked>;
  errors?: Partial<ErrorObject>[];
}

export interface SchemaValidateFunction {
  (
    schema: Unchecked,
    data: Unchecked,
    parentSchema?: AnySchemaObject,
    dataCxt?: DataValidationCxt,
  ): boolean | Promise<Unchecked>;
  errors?: Partial<ErrorObject>[];
}

export type CompileKeywordFunc = (
  schema: Unchecked,
  parentSchema: AnySchemaObject,
  it: SchemaObjCxt,
) => DataValidateFunction;
export type MacroKeywordFunc = (schema: Unchecked, parentSchema: AnySchemaObject, it: SchemaCxt) => AnySchema;

export interface FuncKeywordDefinition extends Declarations {
  validate?: SchemaValidateFunction | DataValidateFunction;
  compile?: CompileKeywordFunc;
  /** With `false`, `validate` is not given the keyword's value. */
  schema?: boolean;
  modifying?: boolean;
  async?: boolean;
  /** The verdict, whatever the function returns. */
  valid?: boolean;
  errors?: boolean | "full";
}

export interface MacroKeywordDefinition extends FuncKeywordDefinition {
  macro: MacroKeywordFunc;
}

export type KeywordDefinition = CodeKeywordDefinition | FuncKeywordDefinition | MacroKeywordDefinition;
export type AddedKeywordDefinition = KeywordDefinition & { type: JSONType[]; schemaType: JSONType[] };
export type Vocabulary = (KeywordDefinition | string)[];
