import { SchemaError, UnresolvedReferenceError } from "./errors.js";
import { descend, guarded, IssueFinder } from "./interpret/search.js";
import { bare, isObject, type Schema, typeOf, typesNamed } from "./json/types.js";
import { splitFragment } from "./json/uri.js";
import { defaultLimits } from "./limits.js";
import { resolveOptions, type Settings } from "./options.js";
import { Frame } from "./output/frame.js";
import type { Issue } from "./output/issue-types.js";
import type { DialectDefinition } from "./plugins/definitions.js";
import type { CompilerDialect } from "./plugins/dialect.js";
import type { Hooks } from "./plugins/hooks.js";
import type { TypeTest } from "./plugins/keyword-info.js";
import { Registry } from "./plugins/registry.js";
import { Program } from "./program.js";
import { Miss, type Resource, type SchemaDocument } from "./schema/document.js";
import { type LinkContext, Linker } from "./schema/link.js";
import { type Library, Loader } from "./schema/loader.js";
import { partsOf } from "./schema/parts.js";
import { describeSchemaIssues, type Place, schemaError } from "./schema/schema-error.js";
import { checkValue } from "./schema/site.js";
import { Store } from "./schema/store.js";

/** A draft's own meta-schema runs on the draft's own keywords, so compilers that have the same types share it. */
const draftMetaSchemas = new WeakMap<object, Map<DialectDefinition, Program>>();
const PLAIN = { auto: {}, generated: {}, interpreted: {} };

/** The indexer has bounded a schema's depth already. */
function metaSettings(settings: Settings, engine: Settings["engine"]): Settings {
  const limits = { ...defaultLimits, maxDepth: Number.POSITIVE_INFINITY };
  return { ...settings, limits, engine, assertFormats: false, unknownFormats: "ignore", assertContent: false };
}

/** A schema is JSON, so a type that a plugin has narrowed still admits what it does in JSON. */
function widen([name, test]: [string, TypeTest]): [string, TypeTest] {
  const types = typesNamed(name) ?? 0;
  const isJson = (value: unknown): boolean =>
    !isObject(value) || !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? Object.prototype);
  return [name, (value) => ((typeOf(value) & types) !== 0 && isJson(value)) || test(value)];
}

/** One schema on its way to a program. Each method may be called again once pending documents have come. */
export class Compilation {
  readonly loader: Loader;
  readonly #library: Library;
  readonly #hooks: Pick<Hooks, "message" | "explain">;
  readonly #metaSchemas = new Map<string, Program>();

  constructor(library: Library, hooks: Pick<Hooks, "message" | "explain">) {
    this.loader = new Loader(library);
    this.#library = library;
    this.#hooks = hooks;
  }

  compile(schema: unknown, uri: string): Program {
    const { settings } = this.#library;
    const document = this.loader.root(schema, uri);
    if (settings.checkSchema) this.#expectValid(document);
    return this.#link(document.resources[0] as Resource, settings, settings.checkSchema);
  }

  /** The issues that `compile` would throw before it links. */
  check(schema: unknown, uri: string): Issue[] {
    try {
      return this.#issuesOf(this.loader.root(schema, uri));
    } catch (error) {
      if (error instanceof SchemaError && !(error instanceof UnresolvedReferenceError)) return [...error.errors];
      throw error;
    }
  }

  /** A document's issues against its meta-schemas, each resource against that of its own dialect. */
  #issuesOf(document: SchemaDocument): Issue[] {
    const { limits } = this.#library.settings;
    const issues = partsOf(document).flatMap(({ schema, dialect, path }) => {
      const program = this.#metaSchema(dialect, { document, path });
      const { guard, root } = program;
      if (guarded(guard, () => program.run(schema))) return [];
      const top = Frame.detached(document.schema as Schema, root.location, document.schema);
      const frame = new Frame(root, schema, path.length > 0 ? descend(top, path) : undefined);
      return new IssueFinder(program, limits.maxErrors, this.#hooks, undefined).find(frame, limits.maxErrors + 1);
    });
    if (issues.length === 0) for (const { type, path } of document.typedValues) checkValue(type, { document, path });
    return issues;
  }

  #expectValid(document: SchemaDocument): void {
    if (document.checked) return;
    const issues = this.#issuesOf(document).slice(0, this.#library.settings.limits.maxErrors);
    if (issues.length > 0)
      throw new SchemaError(describeSchemaIssues(document.uri, this.#hooks.explain.call(issues)), issues);
    document.checked = true;
  }

  #link(resource: Resource, settings: Settings, check: boolean): Program {
    const { loader } = this;
    const context: LinkContext = {
      settings,
      regExp: settings.regExp,
      find: (uri, from) => {
        const found = loader.find(uri, from);
        if (check && !(found instanceof Miss)) this.#expectValid(found.document);
        return found;
      },
    };
    const contested = new Set<string>();
    for (;;) {
      const reached = loader.reached.size;
      const linker = new Linker(resource, context, contested);
      const settled = linker.link();
      // A document that was reached later may hold what an earlier reference looked for.
      if (linker.unresolved && loader.reached.size === reached) throw linker.unresolved();
      if (settled && !linker.unresolved) return new Program(linker.root, linker, settings.engine);
    }
  }

  #metaSchema(dialect: CompilerDialect, place: Place): Program {
    const { settings, registry, store } = this.#library;
    const engine = settings.engine === "interpreted" ? "interpreted" : "auto";
    const [uri] = splitFragment(dialect.uri);
    // A plugin's dialect that brings no meta-schema of its own goes by its draft's.
    const bringsNone = (): boolean =>
      registry.dialect(uri) === dialect && !registry.metaSchema(uri) && !store.known.has(uri);
    if (dialect.uri === dialect.draft || bringsNone()) return this.#draftMetaSchema(dialect, engine);
    let program = this.#metaSchemas.get(uri);
    if (!program) {
      const found = this.loader.find(uri);
      if (found instanceof Miss) {
        throw schemaError(
          place,
          `cannot resolve the meta-schema: ${found.reason}`,
          undefined,
          UnresolvedReferenceError,
        );
      }
      program = this.#link(found, metaSettings(settings, engine), false);
      this.#metaSchemas.set(uri, program);
    }
    return program;
  }

  #draftMetaSchema({ definition }: CompilerDialect, engine: Settings["engine"]): Program {
    const { types } = this.#library.registry;
    const owner = types.size > 0 ? types : PLAIN[engine];
    const programs = draftMetaSchemas.get(owner) ?? new Map<DialectDefinition, Program>();
    let program = programs.get(definition);
    if (!program) {
      const registry = new Registry([{ ...definition, uri: definition.draft }], [], {
        hooks: undefined,
        types: new Map([...types].map(widen)),
      });
      const settings = metaSettings(resolveOptions(bare({})), engine);
      const compilation = new Compilation({ settings, registry, store: new Store(), indexed: new Map() }, this.#hooks);
      program = compilation.#link(
        compilation.loader.find(splitFragment(definition.draft)[0]) as Resource,
        settings,
        false,
      );
      draftMetaSchemas.set(owner, programs.set(definition, program));
    }
    return program;
  }
}
