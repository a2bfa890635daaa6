import type { DialectDefinition, Vocabulary } from "../api/definitions.js";
import type { Hooks } from "../api/hooks.js";
import { isObject, own, type SchemaObject, typesNamed } from "../json/types.js";
import { uriKey } from "../json/uri.js";
import { CompilerDialect, type Extensions } from "./dialect.js";
import type { TypeTest } from "./keyword-info.js";

const VERSIONLESS = "json-schema.org/schema";

/** A meta-schema's URI without what people vary: `http` or `https`, and the final `#`. */
export function dialectKey(uri: string): string {
  return uriKey(uri.replace(/#$/, "")).replace(/^https?:\/\//, "");
}

/** Advice for the URI of a published draft that is not plugged in. */
export function missingDraft(uri: string): string | undefined {
  const name = /^json-schema\.org\/draft(?:-0([3-9])|\/(\d{4})-\d\d)\/schema$/.exec(dialectKey(uri))?.slice(1).join("");
  return name && `${uri} is not plugged in: add draft${name}() from @keywright/draft${name} to plugins`;
}

function isSameVocabulary({ keywords: a }: Vocabulary, { keywords: b }: Vocabulary): boolean {
  return Object.keys({ ...a, ...b }).every((name) => a[name] === b[name]);
}

/** The dialects, vocabularies and types that the plugins of one compiler registered. */
export class Registry {
  readonly dialects: CompilerDialect[] = [];
  declare readonly types: ReadonlyMap<string, TypeTest>;
  readonly #extensions: Extensions;
  readonly #vocabularies: Vocabulary[] = [];
  readonly #byKey = new Map<string, CompilerDialect>();
  #metaSchemas: Map<string, SchemaObject> | undefined;

  constructor(definitions: readonly DialectDefinition[], vocabularies: readonly Vocabulary[], extensions: Extensions) {
    this.types = extensions.types;
    this.#extensions = extensions;
    for (const vocabulary of vocabularies) {
      const known = this.#vocabularies.find(({ uri }) => uri === vocabulary.uri);
      if (known && !isSameVocabulary(known, vocabulary))
        throw new TypeError(`The vocabulary ${known.uri} is registered twice.`);
      this.#vocabularies.push(vocabulary);
    }
    for (const definition of definitions) {
      if (!Array.isArray(definition.vocabularies) || !definition.identify) {
        throw new TypeError(
          `The dialect ${definition.uri} is incomplete. Start from a draft's, such as draft7Dialect.`,
        );
      }
      const key = dialectKey(definition.uri);
      const known = this.#byKey.get(key);
      if (known?.definition === definition) continue;
      if (known) throw new TypeError(`The dialect ${definition.uri} is registered twice.`);
      const dialect = new CompilerDialect(definition, extensions);
      this.#byKey.set(key, dialect);
      this.dialects.push(dialect);
    }
  }

  static from(hooks: Hooks): Registry {
    const definitions: DialectDefinition[] = [];
    const vocabularies: Vocabulary[] = [];
    const types = new Map<string, TypeTest>();
    hooks.dialects.call({ add: (definition) => void definitions.push(definition) });
    hooks.vocabularies.call({ add: (vocabulary) => void vocabularies.push(vocabulary as Vocabulary) });
    hooks.types.call({
      add(name, test) {
        if (typeof test !== "function") throw new TypeError(`The type "${name}" must be a function.`);
        types.set(name, test);
      },
    });
    return new Registry(definitions, vocabularies, { hooks, types });
  }

  static isVersionless(uri: string): boolean {
    return dialectKey(uri) === VERSIONLESS;
  }

  dialect(uri: string): CompilerDialect | undefined {
    return this.#byKey.get(dialectKey(uri));
  }

  /** A meta-schema document that a registered dialect brings. */
  metaSchema(uri: string): SchemaObject | undefined {
    if (!this.#metaSchemas) {
      const customTypes = [...this.types.keys()].filter((name) => !typesNamed(name));
      this.#metaSchemas = new Map();
      for (const dialect of this.dialects) {
        for (const schema of dialect.definition.metaSchemas(customTypes)) {
          this.#metaSchemas.set(dialectKey(`${dialect.identify(schema).id}`), schema);
        }
      }
    }
    return this.#metaSchemas.get(dialectKey(uri));
  }

  /** The dialect that a meta-schema which is its own meta-schema builds on, going by its vocabularies. */
  baseOf(metaSchema: SchemaObject): CompilerDialect | undefined {
    return this.dialects.find((dialect) => {
      const core = dialect.definition.vocabularies[0];
      return core && own(dialect.declaredVocabularies(metaSchema), core.uri) !== undefined;
    });
  }

  /** The dialect of a custom meta-schema, or the URI of a vocabulary that it requires and no plugin has. */
  derive(uri: string, metaSchema: SchemaObject, base: CompilerDialect): CompilerDialect | string {
    const { definition } = base;
    const declared = base.declaredVocabularies(metaSchema);
    let { vocabularies } = definition;
    if (isObject(declared)) {
      const known = [...this.#vocabularies, ...this.dialects.flatMap((dialect) => dialect.definition.vocabularies)];
      const chosen = new Set(vocabularies.slice(0, 1));
      for (const [uri, required] of Object.entries(declared)) {
        const vocabulary = known.find((candidate) => candidate.uri === uri);
        if (vocabulary) chosen.add(vocabulary);
        else if (required) return uri;
      }
      vocabularies = [...chosen];
    }
    return new CompilerDialect({ ...definition, uri, vocabularies }, this.#extensions);
  }
}
