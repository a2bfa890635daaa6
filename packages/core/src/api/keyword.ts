import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { Key, Primitive, Schema, SchemaObject, TypeSet } from "../json/types.js";
import type { Context, Signal } from "./context.js";
import type { Emitter } from "./emitter.js";
import type { ResolvedFormat } from "./format.js";
import type { Limits } from "./limits.js";
import type { Pattern, Subschema } from "./subschema.js";

export type Params = { readonly [name: string]: unknown };

/** One use of a keyword in one schema. */
export interface Keyword {
  /** The keyword's meaning. Called only with values of the types in `appliesTo`. */
  validate(instance: unknown, scope: Scope): boolean;
  /** Writes the same verdict as JavaScript. Without it, generated code calls `validate`. */
  emit?(out: Emitter): void;
  /** What is true of every value that passes. Called after references are linked. */
  facts?(): Facts;
}

/** Where a keyword's value holds subschemas: it is one (or a list of them), or its property values are. */
export type SubschemaLayout = "value" | "list" | "map" | ((value: unknown) => Iterable<readonly Key[]>);

/** `Value` is what the constructor takes. A class that takes `unknown` can be extended without a cast. */
export interface KeywordClass<Value = never> extends KeywordStatics {
  new (value: Value, site: KeywordSite): Keyword;
}

/** A keyword whose `validate` returns a promise. A schema that uses it needs `validateAsync`. */
export interface AsyncKeywordClass<Value = never> extends KeywordStatics {
  new (value: Value, site: KeywordSite): AsyncKeyword;
  readonly async: boolean;
}

interface AsyncKeyword extends Pick<Keyword, "facts"> {
  validate(instance: unknown, scope: Scope): PromiseLike<boolean> | boolean;
}

export type AnyKeywordClass = KeywordClass | AsyncKeywordClass;

/** What a keyword's class declares. */
export interface KeywordStatics {
  /** Names of types. Values of other types pass without a call. */
  readonly appliesTo?: string | readonly string[];
  /** Checks the keyword's value at compile time; the constructor gets its output. */
  readonly value?: StandardSchemaV1;
  /** Where the subschemas are, so that identifiers and anchors inside them are found. */
  readonly subschemas?: SubschemaLayout;
  /** The subschemas are never applied to the instance itself, so they cannot close a reference loop. */
  readonly descends?: boolean;
  /** The keyword reads `scope.evaluated()`, so it runs after its siblings. */
  readonly readsEvaluated?: boolean;
  /** The keyword reads `scope.path`, `scope.parent` or `scope.root`. */
  readonly readsPlace?: boolean;
  /**
   * The keyword never fails and applies no subschema, so it is called only when annotations are collected.
   * A subclass that overrides `validate` does not inherit this.
   */
  readonly passive?: boolean;
}

/** What is true of every value that a keyword applies to and passes. A wrong fact is a wrong verdict. */
export interface Facts {
  /** It has one of these types. */
  readonly types?: TypeSet;
  /** It is one of these. */
  readonly values?: readonly Primitive[];
  /** If it is an object, it has these properties. */
  readonly required?: readonly string[];
  /** If it has one of these properties, that property is valid against the subschema. */
  readonly properties?: ReadonlyMap<string, Subschema>;
  /** If it is an object, each property that a rule covers is valid against that rule's subschema. */
  readonly propertyRules?: readonly PropertyRule[];
  /** If it is an array, each item is valid against this subschema. */
  readonly items?: Subschema;
  /** If it is an array, each item that has a subschema at its index here is valid against that. Never `complete`. */
  readonly prefixItems?: readonly Subschema[];
  /** If it is an array, each item from `index` on is valid against the subschema. Never `complete`. */
  readonly itemsFrom?: { readonly index: number; readonly subschema: Subschema };
  /** It is valid against all of these. */
  readonly all?: readonly Subschema[];
  /** It is valid against at least one of these. */
  readonly some?: readonly Subschema[];
  /** It is valid against exactly one of these. */
  readonly one?: readonly Subschema[];
  /**
   * These facts are the whole verdict, and the keyword marks just the children that they apply a subschema to. The
   * engines then need not call it for a verdict. With `all` alone it is never called: the issues and annotations are
   * those of the subschemas.
   */
  readonly complete?: boolean;
}

/** Covers the properties whose name meets all the conditions that are given. */
export interface PropertyRule {
  readonly subschema: Subschema;
  readonly matching?: Pattern;
  readonly except?: ReadonlySet<string>;
  readonly exceptMatching?: readonly Pattern[];
}

/** A dialect as one compiler has it, with all that plugins added. */
export interface Dialect {
  /** The URI of its meta-schema. */
  readonly uri: string;
  /** The meta-schema URI of the published draft that it is, or builds on. */
  readonly draft: string;
  /** A keyword that makes its siblings count for nothing. */
  readonly exclusiveKeyword: string | undefined;
  /** Whether formats assert when the `assertFormats` option does not say. */
  readonly assertsFormats: boolean;
  readonly keywordNames: readonly string[];
  hasKeyword(name: string): boolean;
  format(name: string): ResolvedFormat | undefined;
  /** The test of a type that a plugin added or redefined. */
  customType(name: string): ((value: unknown) => boolean) | undefined;
}

/** The compiler's options that keywords act on. */
export interface KeywordSettings {
  readonly assertFormats: boolean | undefined;
  readonly unknownFormats: "ignore" | "error";
  readonly assertContent: boolean;
  readonly limits: Limits;
}

/** Where a keyword is written. Ask it for subschemas, references and patterns in the constructor. */
export interface KeywordSite {
  readonly keyword: string;
  /** The keyword's value as written. */
  readonly value: unknown;
  /** The schema that holds the keyword. */
  readonly schema: SchemaObject;
  /** The keyword's URI, as in an issue's `schemaLocation`. */
  readonly location: string;
  readonly dialect: Dialect;
  readonly settings: KeywordSettings;
  /** The site of another keyword of the same schema, if it is there and the dialect knows it. */
  sibling(keyword: string): KeywordSite | undefined;
  /** The subschema at `path` inside the keyword's value. */
  subschema(...path: Key[]): Subschema;
  /** Compiles a schema that the keyword makes, as if it were the keyword's value. Its identifiers name nothing. */
  expand(schema: Schema): Subschema;
  /** The target of a URI reference. If `dynamic`, a dynamic anchor there gives way to the outermost of its name. */
  reference(uri: string, options?: { readonly dynamic?: boolean }): Subschema;
  /** Compiles a regular expression with the compiler's `regExp`. */
  pattern(source: string): Pattern;
  /** A synchronous stand-in for an asynchronous format. With it, the schema needs `validateAsync`. */
  awaitFormat(format: ResolvedFormat): ResolvedFormat;
  /** A `SchemaError` to throw, at the keyword or at `path` inside its value. */
  error(message: string, ...path: Key[]): Error;
}

/** The long form of `scope.fail`. */
export interface Failure {
  readonly params?: Params;
  /** A template whose `{name}` placeholders are filled from `params`. */
  readonly message?: string;
  /** The child, or the path to the descendant, that is at fault. */
  readonly at?: Key | readonly Key[];
  /** The value at fault, when it is not the one at that place: a property's name, say. */
  readonly instance?: unknown;
  /** The sibling keyword to report under. */
  readonly keyword?: string;
  /** Subschemas whose issues with the value become the issue's `branches`. */
  readonly branches?: readonly Subschema[];
  readonly cause?: unknown;
}

/** What a keyword can do while it validates. Valid only until `validate` returns, or its promise settles. */
export interface Scope<GivenContext = Context> {
  /** What the caller passed as `{ context }`; `undefined` if nothing. */
  readonly context: GivenContext;
  /** The keys that lead from the root to the instance. Needs `static readsPlace`, as `parent` and `root` do. */
  readonly path: readonly Key[];
  /** The object or array that holds the instance; `undefined` at the root. */
  readonly parent: unknown;
  /** The whole data. */
  readonly root: unknown;
  /** For an asynchronous keyword: what the caller passed as `{ signal }`. */
  readonly signal?: Signal | undefined;
  /** Whether more issues are wanted after a failure. If not, return at the first. */
  readonly exhaustive: boolean;
  /** Whether evaluated keys or annotations are wanted. If so, do not stop at the first subschema that passes. */
  readonly tracking: boolean;
  /** Reports an issue at the instance. */
  fail(params?: Params, message?: string): false;
  report(failure: Failure): false;
  /** Applies a subschema to the instance itself; its issues are the keyword's. */
  apply(subschema: Subschema, instance: unknown): boolean;
  /** Applies a subschema to the child at `key`, and marks that key as evaluated. */
  applyAt(subschema: Subschema, child: unknown, key: Key): boolean;
  /** Like `apply`, but a failure is no issue. */
  test(subschema: Subschema, instance: unknown): boolean;
  /** Like `test`, for the child at `key` or, without a key, a value derived from the instance. Marks nothing. */
  testAt(subschema: Subschema, value: unknown, key?: Key): boolean;
  markEvaluated(key: Key): void;
  /** The keys that siblings and their in-place subschemas have marked. Needs `static readsEvaluated`. */
  evaluated(): ReadonlySet<Key>;
  /** Sets the keyword's annotation. A keyword that sets none has the keys that it marked, if any. */
  annotate(value: unknown): void;
}
