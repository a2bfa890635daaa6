import type { ErrorObject } from "./error-object.js";
import type { AddedFormat, Format } from "./format.js";
import type { JSONSchemaType } from "./json-schema-type.js";
import type { AddedKeywordDefinition, KeywordDefinition, Vocabulary } from "./keyword.js";
import type { ErrorsTextOptions, InstanceOptions, Logger } from "./options.js";
import type { realCore, WhereInstalled } from "./real-ajv.js";
import type { AnySchema, AnySchemaObject, AsyncSchema, Schema, SchemaObject, Unchecked } from "./schema.js";
import type { AnyValidateFunction, AsyncValidateFunction, SchemaEnv, ValidateFunction } from "./validate-function.js";

/** What all four classes have. */
export interface AjvInstance {
  opts: InstanceOptions;
  /** Those of the last call of `validate` or `validateSchema`. */
  errors?: ErrorObject[] | null;
  logger: Logger;
  /** The added schemas, by key. */
  readonly schemas: { [key: string]: SchemaEnv | undefined };
  /** The known schemas, by identifier. */
  readonly refs: { [id: string]: SchemaEnv | string | undefined };
  readonly formats: { [name: string]: AddedFormat | undefined };

  validate(schema: Schema | string, data: unknown): boolean;
  validate(schema: AnySchema | string, data: unknown): boolean | Promise<unknown>;
  validate<T>(schema: Schema | JSONSchemaType<T> | string, data: unknown): data is T;
  validate<T>(schema: AsyncSchema, data: unknown): Promise<T>;
  validate<T>(schema: AnySchema | string, data: unknown): data is T | Promise<T>;

  /** The same object gives the same function again. */
  compile<T = unknown>(schema: Schema | JSONSchemaType<T>, meta?: boolean): ValidateFunction<T>;
  compile<T = unknown>(schema: AsyncSchema, meta?: boolean): AsyncValidateFunction<T>;
  compile<T = unknown>(schema: AnySchema, meta?: boolean): AnyValidateFunction<T>;

  /** Gets unknown schemas from the `loadSchema` option. */
  compileAsync<T = unknown>(schema: SchemaObject | JSONSchemaType<T>, meta?: boolean): Promise<ValidateFunction<T>>;
  compileAsync<T = unknown>(schema: AsyncSchema, meta?: boolean): Promise<AsyncValidateFunction<T>>;
  compileAsync<T = unknown>(schema: AnySchemaObject, meta?: boolean): Promise<AnyValidateFunction<T>>;

  addSchema(schema: AnySchema | AnySchema[], key?: string, meta?: boolean, validate?: boolean | "log"): this;
  addMetaSchema(schema: AnySchemaObject, key?: string, validate?: boolean | "log"): this;
  validateSchema(schema: AnySchema, throwOrLog?: boolean): boolean | Promise<unknown>;
  defaultMeta(): string | AnySchemaObject | undefined;
  /** By key, identifier or reference. */
  getSchema<T = unknown>(key: string): AnyValidateFunction<T> | undefined;
  /** Without an argument, all but the meta-schemas. */
  removeSchema(schema?: AnySchema | string | RegExp): this;

  addFormat(name: string, format: Format): this;
  addKeyword(keyword: string | KeywordDefinition, definition?: KeywordDefinition): this;
  addVocabulary(definitions: Vocabulary): this;
  getKeyword(keyword: string): AddedKeywordDefinition | boolean;
  removeKeyword(keyword: string): this;

  errorsText(errors?: ErrorObject[] | null, options?: ErrorsTextOptions): string;
}

type WithRealClass = AjvInstance & WhereInstalled<realCore.SchemaCxt["self"]>;

// An interface, since a program's own declarations can always name one.
/** An instance of any of the classes. Plugins and clients that ask for Ajv's class take it. */
export interface AjvCore extends WithRealClass {}

export interface Plugin<Opts> {
  (ajv: AjvCore, options?: Opts): AjvCore;
  [member: string]: Unchecked;
}
