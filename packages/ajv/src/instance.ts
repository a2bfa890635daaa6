import { isObject, own } from "@keywright/core";
import { addDefinition } from "./add-keyword.js";
import { Compiler } from "./compiler.js";
import { Library } from "./documents/library.js";
import type { MetaSchemas } from "./documents/meta-schemas.js";
import type { Draft } from "./drafts.js";
import { MissingRefError, ValidationError } from "./errors.js";
import { KeywordTable } from "./keyword-table.js";
import { Loader } from "./load.js";
import { loggerOf, resolveOptions } from "./options.js";
import { discriminatorRule } from "./rules/discriminator.js";
import type { ErrorObject } from "./types/error-object.js";
import type { Format } from "./types/format.js";
import type { AjvInstance } from "./types/instance.js";
import type { AddedKeywordDefinition, KeywordDefinition, Vocabulary } from "./types/keyword.js";
import type { ErrorsTextOptions, InstanceOptions, Logger, Options } from "./types/options.js";
import type { AnySchema, AnySchemaObject, Unchecked } from "./types/schema.js";
import type { AnyValidateFunction, SchemaEnv } from "./types/validate-function.js";
import { withoutEmptyFragment, withoutFragment } from "./uri.js";

interface Parts {
  readonly keywords: KeywordTable;
  readonly library: Library;
  readonly compiler: Compiler;
  readonly loader: Loader;
  /** `undefined` with `meta: false`. */
  readonly builtIn: MetaSchemas | undefined;
}

/** Not a private field, which a method could not read through a proxy of the instance, such as Vue makes. */
const PARTS: unique symbol = Symbol("parts");

/** Ajv's methods, for any draft. Their overloads and descriptions are in `AjvInstance`. */
export class Instance implements AjvInstance {
  static readonly ValidationError = ValidationError;
  static readonly MissingRefError = MissingRefError;

  opts: InstanceOptions;
  errors?: ErrorObject[] | null;
  logger: Logger;
  readonly schemas: AjvInstance["schemas"];
  readonly refs: Library["refs"];
  readonly formats: AjvInstance["formats"] = Object.create(null);
  readonly [PARTS]: Parts;

  constructor(draft: Draft, options: Options) {
    this.logger = loggerOf(options);
    this.opts = resolveOptions(options, draft.isModern, this.logger);
    const { meta, $data, schemaId } = this.opts;
    const builtIn = meta ? draft.metaSchemas(!!$data) : undefined;
    const keywords = new KeywordTable(draft.keywords);
    const library = new Library(schemaId, builtIn?.lookup() ?? (() => undefined));
    library.addDialects(builtIn?.uris ?? []);
    const compiler = new Compiler(this, draft, keywords, library);
    const loader = new Loader(this, (uri) => library.find(uri) !== undefined);
    // Frozen, so that a deep proxy leaves the parts and their private fields alone.
    this[PARTS] = Object.freeze({ keywords, library, compiler, loader, builtIn });
    this.schemas = library.schemas;
    this.refs = library.refs;
    this.#addFromOptions();
  }

  validate<T>(schema: AnySchema | string, data: unknown): data is T;
  validate(schema: AnySchema | string, data: unknown): Unchecked;
  validate(schema: AnySchema | string, data: unknown): Unchecked {
    const validate = typeof schema === "string" ? this.getSchema(schema) : this.compile(schema);
    if (!validate) throw new Error(`no schema with key or ref "${schema}"`);
    const valid = validate(data);
    if (!validate.$async) this.errors = validate.errors;
    return valid;
  }

  compile(schema: AnySchema, meta?: boolean): Unchecked {
    const { validateSchema, addUsedSchema } = this.opts;
    return this[PARTS].compiler.compile(
      this[PARTS].library.cached(schema) ?? read(this, schema, "", meta, validateSchema, addUsedSchema),
    );
  }

  compileAsync(schema: AnySchemaObject, meta?: boolean): Promise<Unchecked> {
    const { loadSchema } = this.opts;
    if (typeof loadSchema !== "function") throw new Error("options.loadSchema should be a function");
    return this[PARTS].loader.compile(schema, loadSchema, meta);
  }

  addSchema(schema: AnySchema | AnySchema[], key?: string, meta?: boolean, validate = this.opts.validateSchema): this {
    if (Array.isArray(schema)) {
      for (const each of schema) this.addSchema(each, undefined, meta, validate);
      return this;
    }
    const { schemaId } = this.opts;
    const id = own(schema, schemaId) ?? "";
    if (typeof id !== "string") throw new Error(`schema ${schemaId} must be string`);
    const name = withoutEmptyFragment(key || id);
    this[PARTS].library.expectFree(name);
    const entry = this[PARTS].library.cached(schema) ?? read(this, schema, name, meta, validate, true);
    this[PARTS].library.name(this.schemas, name, entry);
    return this;
  }

  addMetaSchema(schema: AnySchemaObject, key?: string, validate = this.opts.validateSchema): this {
    return this.addSchema(schema, key, true, validate);
  }

  defaultMeta(): string | AnySchemaObject | undefined {
    const { meta, schemaId } = this.opts;
    return typeof meta === "object" ? meta[schemaId] || meta : this[PARTS].builtIn?.uri;
  }

  validateSchema(schema: AnySchema, throwOrLog?: boolean): boolean | Promise<unknown> {
    if (typeof schema === "boolean") return true;
    if (schema.$schema !== undefined && typeof schema.$schema !== "string") throw new Error("$schema must be a string");
    const metaSchema = schema.$schema || this.opts.defaultMeta || this.defaultMeta();
    if (!metaSchema) this.logger.warn("meta-schema not available");
    if (!metaSchema || passesBuiltIn(this, schema, metaSchema)) {
      this.errors = null;
      return true;
    }
    const valid = this.validate(metaSchema, schema);
    if (valid || !throwOrLog) return valid;
    const message = `schema is invalid: ${this.errorsText()}`;
    if (this.opts.validateSchema !== "log") throw new Error(message);
    this.logger.error(message);
    return false;
  }

  getSchema<T = unknown>(key: string): AnyValidateFunction<T> | undefined {
    const whole = withoutEmptyFragment(key);
    const entry = this[PARTS].library.named(whole);
    if (entry) return this[PARTS].compiler.compile(entry);
    const name = withoutFragment(whole);
    const document = this[PARTS].library.find(name);
    if (!document) return undefined;
    if (name === whole) return this[PARTS].compiler.compile(document);
    return this[PARTS].compiler.compilePart(document, name, whole.slice(name.length));
  }

  removeSchema(schema?: AnySchema | string | RegExp): this {
    if (schema === undefined || schema instanceof RegExp) this[PARTS].library.removeAll(schema);
    else if (typeof schema === "string" || isObject(schema)) this[PARTS].library.remove(schema);
    else throw new Error("ajv.removeSchema: invalid parameter");
    return this;
  }

  addFormat(name: string, format: Format): this {
    this.formats[name] = typeof format === "string" ? new RegExp(format) : format;
    return this;
  }

  addKeyword(keyword: string | KeywordDefinition, definition?: KeywordDefinition): this {
    if (typeof keyword === "string" && !isObject(definition)) {
      this[PARTS].keywords.expectFree(keyword);
      this[PARTS].keywords.add(keyword);
    } else if (typeof keyword === "string") {
      this.logger.warn("these parameters are deprecated, see docs for addKeyword");
      addDefinition(this, this[PARTS].keywords, { ...definition, keyword });
    } else if (isObject(keyword) && definition === undefined) {
      addDefinition(this, this[PARTS].keywords, keyword);
    } else {
      throw new Error("invalid addKeywords parameters");
    }
    this[PARTS].compiler.linker.reset();
    return this;
  }

  addVocabulary(definitions: Vocabulary): this {
    for (const definition of definitions) this.addKeyword(definition);
    return this;
  }

  getKeyword(keyword: string): AddedKeywordDefinition | boolean {
    return this[PARTS].keywords.definition(keyword) ?? false;
  }

  removeKeyword(keyword: string): this {
    this[PARTS].keywords.remove(keyword);
    this[PARTS].compiler.linker.reset();
    return this;
  }

  errorsText(errors = this.errors, { separator = ", ", dataVar = "data" }: ErrorsTextOptions = {}): string {
    if (!errors || errors.length === 0) return "No errors";
    return errors.map(({ instancePath, message }) => `${dataVar}${instancePath} ${message}`).join(separator);
  }

  #addFromOptions(): void {
    const { formats = {}, keywords = [], schemas = [], meta, discriminator, explain, schemaId } = this.opts;
    if (discriminator) this[PARTS].keywords.add("discriminator", discriminatorRule);
    if (!this[PARTS].keywords.has(schemaId)) this[PARTS].keywords.add(schemaId);
    for (const [name, format] of Object.entries(formats)) if (format) this.addFormat(name, format);
    if (Array.isArray(keywords)) this.addVocabulary(keywords);
    else
      for (const [keyword, definition] of Object.entries<object>(keywords)) this.addKeyword({ keyword, ...definition });
    if (explain && !this[PARTS].keywords.has("errorMessage")) this[PARTS].keywords.add("errorMessage");
    if (typeof meta === "object") this.addMetaSchema(meta);
    if (Array.isArray(schemas)) this.addSchema(schemas);
    else for (const [key, schema] of Object.entries(schemas)) this.addSchema(schema as AnySchema, key);
  }
}

/** Makes a schema known, if it is valid. It may be its own meta-schema, so it is known during the check. */
function read(
  ajv: Instance,
  schema: AnySchema,
  key: string,
  meta: boolean | undefined,
  validate: unknown,
  isShared: boolean,
): SchemaEnv {
  if (typeof schema !== "boolean" && (typeof schema !== "object" || schema === null)) {
    throw new Error("schema must be object or boolean");
  }
  const entry = ajv[PARTS].library.read(schema, key, meta);
  ajv[PARTS].library.keep(entry, isShared);
  try {
    if (validate) ajv.validateSchema(schema, true);
  } catch (error) {
    ajv[PARTS].library.drop(entry);
    throw error;
  }
  return entry;
}

/** Spares each instance compiling its own meta-schema, which it needs only to word the errors. */
function passesBuiltIn(ajv: Instance, schema: AnySchemaObject, metaSchema: string | AnySchemaObject): boolean {
  const uri = ajv[PARTS].builtIn?.uri;
  if (typeof metaSchema !== "string" || withoutEmptyFragment(metaSchema) !== uri) return false;
  return !ajv[PARTS].library.named(uri) && ajv[PARTS].builtIn?.accepts(schema) === true;
}
