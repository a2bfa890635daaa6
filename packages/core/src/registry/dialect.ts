import type { DialectDefinition, Identifiers, Vocabulary } from "../api/definitions.js";
import type { ResolvedFormat } from "../api/format.js";
import type { Hooks } from "../api/hooks.js";
import type { Dialect, KeywordClass } from "../api/keyword.js";
import { type SchemaObject, withoutPrototype } from "../json/types.js";
import { resolveFormat } from "./format.js";
import { runningTap } from "./hooks.js";
import { describeKeyword, type KeywordInfo, type TypeTest } from "./keyword-info.js";

type KeywordTable = ReadonlyMap<string, KeywordInfo>;

/** What plugins add to every dialect. */
export interface Extensions {
  readonly hooks: Pick<Hooks, "keywords" | "formats"> | undefined;
  readonly types: ReadonlyMap<string, TypeTest>;
}

/** A table depends only on its vocabularies unless there are custom types, so compilers can share it. */
const plainTables = new WeakMap<readonly Vocabulary[], KeywordTable>();

function claimedTwice(name: string, first: string | undefined, second: string | undefined): TypeError {
  return new TypeError(
    `The keyword "${name}" is registered by "${first}" and by "${second}". One must say that it replaces the other.`,
  );
}

function tableOf({ vocabularies }: DialectDefinition, types: Extensions["types"]): KeywordTable {
  const shared = types.size === 0 && plainTables.get(vocabularies);
  if (shared) return shared;
  const table = new Map<string, KeywordInfo>();
  const replaced = vocabularies.flatMap((vocabulary) => withoutPrototype(vocabulary).replaces ?? []);
  for (const { uri, keywords, replaces } of vocabularies.map(withoutPrototype)) {
    for (const [name, Class] of Object.entries(keywords)) {
      if (table.has(name) && !replaces?.includes(name)) {
        if (replaced.includes(name) || table.get(name)?.Class === Class) continue;
        throw claimedTwice(name, vocabularies.find((other) => Object.hasOwn(other.keywords, name))?.uri, uri);
      }
      table.set(name, describeKeyword(name, Class, types));
    }
  }
  if (types.size === 0) plainTables.set(vocabularies, table);
  return table;
}

export class CompilerDialect implements Dialect {
  declare readonly uri: string;
  declare readonly draft: string;
  declare readonly exclusiveKeyword: string | undefined;
  declare readonly assertsFormats: boolean;
  declare readonly definition: DialectDefinition;
  readonly #extensions: Extensions;
  #keywords: KeywordTable | undefined;
  #formats: Map<string, ResolvedFormat> | undefined;

  constructor(definition: DialectDefinition, extensions: Extensions) {
    this.uri = definition.uri;
    this.draft = definition.draft;
    this.exclusiveKeyword = withoutPrototype(definition).exclusiveKeyword;
    this.assertsFormats = definition.assertsFormats;
    this.definition = definition;
    this.#extensions = extensions;
  }

  get keywords(): KeywordTable {
    this.#keywords ??= this.#collectKeywords();
    return this.#keywords;
  }

  get keywordNames(): readonly string[] {
    return [...this.keywords.keys()];
  }

  identify(schema: SchemaObject): Identifiers {
    return withoutPrototype(this.definition.identify(withoutPrototype(schema)));
  }

  declaredVocabularies(metaSchema: SchemaObject): unknown {
    return withoutPrototype(this.definition).declaredVocabularies?.(withoutPrototype(metaSchema));
  }

  hasKeyword(name: string): boolean {
    return this.keywords.has(name);
  }

  format(name: string): ResolvedFormat | undefined {
    if (!this.#formats) {
      const formats = new Map<string, ResolvedFormat>();
      this.#extensions.hooks?.formats.call(
        { add: (name, format, options) => void formats.set(name, resolveFormat(name, format, !!options?.assert)) },
        this.definition,
      );
      this.#formats = formats;
    }
    return this.#formats.get(name);
  }

  customType(name: string): TypeTest | undefined {
    return this.#extensions.types.get(name);
  }

  #collectKeywords(): KeywordTable {
    const { hooks, types } = this.#extensions;
    const base = tableOf(this.definition, types);
    if (!hooks?.keywords.isUsed()) return base;
    const table = new Map(base);
    const claims = new Map<string, string | undefined>();
    const replace = (name: string, Class: KeywordClass): void => {
      table.set(name, { ...describeKeyword(name, Class, types), fromPlugin: !base.has(name) });
    };
    const add = (name: string, Class: KeywordClass): void => {
      const plugin = runningTap(hooks.keywords);
      const owner = claims.get(name) ?? (base.has(name) && this.uri);
      if (owner && table.get(name)?.Class !== Class) throw claimedTwice(name, owner, plugin);
      claims.set(name, plugin);
      // A replacement wins whichever plugin comes first.
      if (!table.has(name)) replace(name, Class);
    };
    const get = (name: string) => table.get(name)?.Class as KeywordClass<unknown> | undefined;
    hooks.keywords.call({ add, replace, get, names: () => [...table.keys()] }, this.definition);
    return table;
  }
}
