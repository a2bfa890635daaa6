import type { SyncHook, SyncWaterfallHook } from "tapable";
import type { Key } from "../json/types.js";
import type { DialectDefinition, Vocabulary } from "./definitions.js";
import type { Format } from "./format.js";
import type { Issue, WordingOptions } from "./issue.js";
import type { AnyKeywordClass, KeywordClass, Params } from "./keyword.js";
import type { SchemaFault } from "./schema-fault.js";

/** The dialect that a hook is fired for. */
export type DialectName = Pick<DialectDefinition, "uri" | "draft">;

export interface KeywordRegistry {
  /** Throws if the name is taken, unless one of the two is registered with `replace`. */
  add(name: string, keyword: AnyKeywordClass): void;
  replace(name: string, keyword: AnyKeywordClass): void;
  /** The class that has the name so far, to wrap or extend. */
  get(name: string): KeywordClass<unknown> | undefined;
  /** The names that are taken so far. */
  names(): readonly string[];
}

export interface FormatRegistry {
  /** A later format of the same name wins. With `assert`, it also asserts where formats are annotations by default. */
  add(name: string, format: Format, options?: { readonly assert?: boolean }): void;
}

/** The call's wording options, as an issue has them. */
export interface MessageOptions extends WordingOptions {
  /**
   * Set only for a Standard Schema result: the path from the issue's place to the form field that shows it. It holds
   * the name of a missing property, and is otherwise empty. An `explain` tap can change it with `derive`.
   */
  readonly shownAt?: readonly Key[] | undefined;
}

export interface Hooks {
  readonly dialects: SyncHook<[{ add(dialect: DialectDefinition): void }]>;
  /** For vocabularies that custom meta-schemas can declare. */
  readonly vocabularies: SyncHook<[{ add(vocabulary: Vocabulary<AnyKeywordClass>): void }]>;
  readonly types: SyncHook<[{ add(name: string, test: (value: unknown) => boolean): void }]>;
  /** Fired once for each dialect in use. */
  readonly keywords: SyncHook<[KeywordRegistry, DialectName]>;
  /** Fired once for each dialect in use. */
  readonly formats: SyncHook<[FormatRegistry, DialectName]>;
  /** Fired as an issue is made, if it is tapped. What it returns are the issue's params. */
  readonly params: SyncWaterfallHook<[Params, Issue]>;
  /** Words an issue when its message is first read. Gets the wording so far, if there is one. */
  readonly message: SyncWaterfallHook<[string | undefined, Issue, MessageOptions | undefined]>;
  /** Chooses the issues that thrown errors and Standard Schema results show. */
  readonly explain: SyncWaterfallHook<[readonly Issue[]]>;
  /** Rewords a `SchemaError` that no meta-schema caused. Gets the message so far. Needs the feature `schemaCheck`. */
  readonly advice: SyncWaterfallHook<[string, SchemaFault, WordingOptions | undefined]>;
}
