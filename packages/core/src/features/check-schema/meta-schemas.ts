import type { Engine } from "../../api/compiler.js";
import type { DialectDefinition } from "../../api/definitions.js";
import { UnresolvedReferenceError } from "../../api/errors.js";
import { defaultLimits } from "../../api/limits.js";
import { Compilation } from "../../compile/compilation.js";
import { featuresOf } from "../../compile/features.js";
import { NotFound, type Resource } from "../../documents/document.js";
import { Store } from "../../documents/store.js";
import { type Place, schemaError } from "../../issues/schema-error.js";
import { isObject, isPlain, typeOf, typesNamed, withoutPrototype } from "../../json/types.js";
import { splitFragment } from "../../json/uri.js";
import type { CompilerDialect } from "../../registry/dialect.js";
import type { TypeTest } from "../../registry/keyword-info.js";
import { Registry } from "../../registry/registry.js";
import { resolveOptions, type Settings } from "../../registry/settings.js";
import type { Program } from "../../run/program.js";

/** A draft's own meta-schema runs on the draft's own keywords, so compilers that have the same types share it. */
const draftMetaSchemas = new WeakMap<object, Map<DialectDefinition, Program>>();
/** The keys for compilers without custom types. */
const PLAIN = { auto: {}, interpreted: {} };

/** The indexer has bounded a schema's depth already. */
function metaSettings(settings: Settings, engine: Engine): Settings {
  const limits = { ...defaultLimits, maxDepth: Number.POSITIVE_INFINITY };
  return {
    ...settings,
    limits,
    engine,
    checkSchema: false,
    assertFormats: false,
    unknownFormats: "ignore",
    assertContent: false,
  };
}

/** A schema is JSON, so a type that a plugin has narrowed still admits what it does in JSON. */
function widen([name, test]: [string, TypeTest]): [string, TypeTest] {
  const types = typesNamed(name) ?? 0;
  const isJson = (value: unknown): boolean => !isObject(value) || isPlain(value);
  return [name, (value) => ((typeOf(value) & types) !== 0 && isJson(value)) || test(value)];
}

/** The programs of the meta-schemas that one compilation needs. */
export class MetaSchemas {
  readonly #compilation: Compilation;
  readonly #custom = new Map<string, Program>();

  constructor(compilation: Compilation) {
    this.#compilation = compilation;
  }

  /** `place` is that of the schema to check, for an error to name. */
  programOf(dialect: CompilerDialect, place: Place): Program {
    const compilation = this.#compilation;
    const { settings, registry, store } = compilation.state;
    const generates = settings.engine !== "interpreted" && featuresOf(compilation.hooks).codeGeneration;
    const engine = generates ? "auto" : "interpreted";
    const [uri] = splitFragment(dialect.uri);
    // A plugin's dialect that brings no meta-schema of its own goes by its draft's.
    const bringsNone = (): boolean =>
      registry.dialect(uri) === dialect && !registry.metaSchema(uri) && !store.known.has(uri);
    if (dialect.uri === dialect.draft || bringsNone()) return this.#ofDraft(dialect, engine);
    let program = this.#custom.get(uri);
    if (!program) {
      const found = compilation.loader.find(uri);
      if (found instanceof NotFound) {
        const message = `cannot resolve the meta-schema: ${found.reason}`;
        throw schemaError(place, message, undefined, UnresolvedReferenceError);
      }
      program = compilation.link(found, metaSettings(settings, engine));
      this.#custom.set(uri, program);
    }
    return program;
  }

  #ofDraft({ definition }: CompilerDialect, engine: keyof typeof PLAIN): Program {
    const { state, hooks } = this.#compilation;
    const { types } = state.registry;
    const owner = types.size > 0 ? types : PLAIN[engine];
    const programs = draftMetaSchemas.get(owner) ?? new Map<DialectDefinition, Program>();
    let program = programs.get(definition);
    if (!program) {
      const registry = new Registry([{ ...definition, uri: definition.draft }], [], {
        hooks: undefined,
        types: new Map([...types].map(widen)),
      });
      const settings = metaSettings(resolveOptions(withoutPrototype({})), engine);
      const compilation = new Compilation({ settings, registry, store: new Store(), indexed: new Map() }, hooks);
      program = compilation.link(compilation.loader.find(splitFragment(definition.draft)[0]) as Resource, settings);
      draftMetaSchemas.set(owner, programs.set(definition, program));
    }
    return program;
  }
}
