import type { MessagesOptions } from "@keywright/messages";
import type { Format } from "./format.js";
import type { Vocabulary } from "./keyword.js";
import type { AnySchema, AnySchemaObject, SchemaObject, Unchecked } from "./schema.js";

export interface Logger {
  log(...args: unknown[]): unknown;
  warn(...args: unknown[]): unknown;
  error(...args: unknown[]): unknown;
}

export interface UriResolver {
  parse(uri: string): Unchecked;
  resolve(base: string, reference: string): string;
  serialize(parts: Unchecked): string;
}

export interface RegExpLike {
  test: (text: string) => boolean;
}

export interface RegExpEngine {
  (pattern: string, flags: string): RegExpLike;
  /** Ajv writes it into standalone code. It has no effect. */
  code: string;
}

/** Only `regExp` has an effect. */
export interface CodeOptions {
  es5?: boolean;
  esm?: boolean;
  lines?: boolean;
  optimize?: boolean | number;
  formats?: Unchecked;
  source?: boolean;
  process?: (code: string, schema?: Unchecked) => string;
  regExp?: RegExpEngine;
}

type Strictness = boolean | "log";

export interface Options {
  /** Not in Ajv: `errors` holds the issues of Keywright's `explain`, one for each mistake. */
  explain?: boolean | MessagesOptions;

  strict?: Strictness;
  strictSchema?: Strictness;
  strictNumbers?: Strictness;
  strictTypes?: Strictness;
  strictTuples?: Strictness;
  strictRequired?: Strictness;
  allowMatchingProperties?: boolean;
  allowUnionTypes?: boolean;
  validateFormats?: boolean;

  $data?: boolean;
  allErrors?: boolean;
  verbose?: boolean;
  messages?: boolean;
  discriminator?: boolean;
  unicodeRegExp?: boolean;
  $comment?: true | ((comment: string, schemaPath?: string, rootSchema?: AnySchemaObject) => unknown);
  formats?: { [name: string]: Format | undefined };
  keywords?: Vocabulary;
  schemas?: AnySchema[] | { [key: string]: AnySchema | undefined };
  logger?: Logger | false;
  loadSchema?: (uri: string) => Promise<AnySchemaObject>;

  removeAdditional?: boolean | "all" | "failing";
  useDefaults?: boolean | "empty";
  coerceTypes?: boolean | "array";

  schemaId?: "id" | "$id";
  meta?: SchemaObject | boolean;
  defaultMeta?: string | AnySchemaObject;
  validateSchema?: Strictness;
  addUsedSchema?: boolean;
  inlineRefs?: boolean | number;
  passContext?: boolean;
  /** Inherited properties count only if this is set to `false`. */
  ownProperties?: boolean;
  multipleOfPrecision?: number;
  /** @deprecated */
  ignoreKeywordsWithRef?: boolean;

  // Accepted, and without effect.
  code?: CodeOptions;
  loopRequired?: number;
  loopEnum?: number;
  uriResolver?: UriResolver;
  unevaluated?: boolean;
  dynamicRef?: boolean;
  timestamp?: "string" | "date";
  parseDate?: boolean;
  allowDate?: boolean;
  specialNumbers?: "fast" | "null";
  int32range?: boolean;

  // An error where they would change a result.
  next?: boolean;
  jtd?: boolean;
  /** @deprecated */
  jsPropertySyntax?: boolean;
  /** @deprecated */
  unicode?: boolean;
}

type WithDefault =
  | `strict${"Schema" | "Numbers" | "Types" | "Tuples" | "Required"}`
  | "addUsedSchema"
  | "code"
  | "inlineRefs"
  | "messages"
  | "meta"
  | "schemaId"
  | "unicodeRegExp"
  | "validateFormats"
  | "validateSchema";

export type InstanceOptions = Options & { [Name in WithDefault]-?: NonNullable<Options[Name]> };

export interface ErrorsTextOptions {
  separator?: string;
  dataVar?: string;
}
