import type { Schema } from "../json/types.js";
import type { Format } from "./format.js";
import type { Hooks } from "./hooks.js";
import type { Draft, InferValidator } from "./inference.js";
import type { AnyKeywordClass, Dialect } from "./keyword.js";
import type { Limits } from "./limits.js";
import type { Pattern } from "./subschema.js";
import type { Result, Validator } from "./validator.js";

/** Type inference knows the drafts' plugins by their `Name`. */
export interface Plugin<Name extends string = string> {
  readonly name: Name;
  apply(compiler: Compiler): void;
}

/** A schema as the caller has it. Any object will do, since interfaces have no index signature. */
export type SchemaInput = Schema | object;

export type Engine = "auto" | "generated" | "interpreted";

export interface CompilerOptions {
  readonly plugins?: readonly Plugin[];
  /** Registered in every dialect, in the place of any keyword of the same name. */
  readonly keywords?: { readonly [name: string]: AnyKeywordClass };
  /** Registered in every dialect, and asserted unless `assertFormats` is `false`. */
  readonly formats?: { readonly [name: string]: Format };
  /** Names for `type` and `appliesTo`. */
  readonly types?: { readonly [name: string]: (value: unknown) => boolean };
  /** The meta-schema URI for a schema without `$schema`. By default, the first dialect plugged in. */
  readonly defaultDialect?: string;
  readonly assertFormats?: boolean;
  readonly unknownFormats?: "ignore" | "error";
  readonly assertContent?: boolean;
  /** Known documents: a list of schemas with identifiers, or a map from URI. */
  readonly schemas?:
    | readonly SchemaInput[]
    | ReadonlyMap<string, SchemaInput>
    | { readonly [uri: string]: SchemaInput };
  /** Returns a document, or `undefined`. May return a promise under `compileAsync`. */
  readonly retrieve?: (uri: string) => unknown;
  readonly checkSchema?: boolean;
  readonly engine?: Engine;
  readonly regExp?: (source: string) => Pattern;
  readonly limits?: Partial<Limits>;
}

export interface CompileOptions {
  /** The URI that the schema was read from, against which its identifier and references are resolved. */
  readonly baseUri?: string;
  /** The meta-schema URI to read the schema by, whatever `$schema` its root has. */
  readonly dialect?: string;
}

/** A subschema as it is written in a document. */
export interface InspectedSchema {
  readonly schema: Schema;
  /** A JSON Pointer from the root of the document. */
  readonly pointer: string;
  readonly dialect: Dialect;
}

/** `Default` tells type inference the draft of a schema without `$schema`. */
export interface Compiler<out Default extends Draft = Draft> {
  readonly hooks: Hooks;
  /** The dialects that are plugged in. */
  readonly dialects: readonly Dialect[];
  /** Infers the data's type from the schema. The second type parameter makes `compile<T>` pass this signature over. */
  compile<const S extends SchemaInput, _>(schema: S, options?: CompileOptions): InferValidator<S, Default>;
  /** Takes the data's type on trust. */
  compile<T = unknown>(schema: SchemaInput, options?: CompileOptions): Validator<T>;
  /** Like `compile`, but waits for the promises that `retrieve` returns. */
  compileAsync<const S extends SchemaInput, _>(
    schema: S,
    options?: CompileOptions,
  ): Promise<InferValidator<S, Default>>;
  compileAsync<T = unknown>(schema: SchemaInput, options?: CompileOptions): Promise<Validator<T>>;
  /** Makes a document known, under `uri` or else its own identifier. It is checked when a schema refers to it. */
  addSchema(schema: SchemaInput, uri?: string): void;
  /** Validates a schema against its meta-schema. */
  checkSchema(schema: unknown, options?: CompileOptions): Result<Schema>;
  /** Lists a document's subschemas, itself first, for tools that read schemas. */
  inspect(schema: SchemaInput, options?: CompileOptions): InspectedSchema[];
}
