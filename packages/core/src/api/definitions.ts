import type { SchemaObject } from "../json/types.js";
import type { AnyKeywordClass, KeywordClass } from "./keyword.js";

/** One with asynchronous keywords is a `Vocabulary<AnyKeywordClass>`. */
export interface Vocabulary<Class extends AnyKeywordClass = KeywordClass> {
  readonly uri: string;
  readonly keywords: { readonly [name: string]: Class };
  /** Keywords that it takes over from another vocabulary of the same dialect. */
  readonly replaces?: readonly string[];
}

/** The names that a schema gives itself. */
export interface Identifiers {
  /** A URI reference. Its fragment, if it is a plain name, is an anchor. */
  readonly id?: unknown;
  readonly anchor?: unknown;
  /** The empty name stands for the root of the resource, and counts only there. */
  readonly dynamicAnchor?: unknown;
}

export interface DialectDefinition {
  /** The URI of its meta-schema. */
  readonly uri: string;
  /** The meta-schema URI of the published draft that it is, or builds on. */
  readonly draft: string;
  /** The first is part of every dialect that a custom meta-schema derives from this one. */
  readonly vocabularies: readonly Vocabulary[];
  /** The meta-schema and the documents that it refers to, admitting `customTypes` as names of types. */
  metaSchemas(customTypes: readonly string[]): readonly SchemaObject[];
  /** The keywords that `identify` reads; it is called only for a schema that has one of them. */
  readonly identifiers: readonly string[];
  identify(schema: SchemaObject): Identifiers;
  /** The vocabularies that a custom meta-schema declares, each `true` if required. */
  declaredVocabularies?(metaSchema: SchemaObject): unknown;
  /** A keyword that makes its siblings count for nothing. */
  readonly exclusiveKeyword?: string;
  /** Whether formats assert when the `assertFormats` option does not say. */
  readonly assertsFormats: boolean;
}
