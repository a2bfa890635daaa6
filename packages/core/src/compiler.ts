import { Compilation } from "./compilation.js";
import type { DefaultDraft, Draft, Infer, OnlyOptions } from "./inference.js";
import { toPointer } from "./json/pointer.js";
import type { Schema } from "./json/types.js";
import { bare } from "./json/types.js";
import { ANONYMOUS } from "./json/uri.js";
import { withoutOverflow } from "./limits.js";
import { type CompilerOptions, resolveOptions, type SchemaInput } from "./options.js";
import { resolveFormat } from "./plugins/format.js";
import { countRegistrations, createHooks, type Hooks } from "./plugins/hooks.js";
import type { Dialect } from "./plugins/keyword.js";
import { Registry } from "./plugins/registry.js";
import { isPromise } from "./plugins/standard-schema.js";
import type { Library } from "./schema/loader.js";
import { givenUri, Store } from "./schema/store.js";
import { createValidator, failure, NO_ISSUES, type Result, type Validator } from "./validator.js";

export interface CompileOptions {
  /** The URI that the schema was read from, against which its identifier and references are resolved. */
  readonly baseUri?: string;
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
  compile<const S extends SchemaInput, _>(schema: S, options?: CompileOptions): Validator<Infer<S, Default>>;
  /** Takes the data's type on trust. */
  compile<T = unknown>(schema: SchemaInput, options?: CompileOptions): Validator<T>;
  /** Like `compile`, but waits for the promises that `retrieve` returns. */
  compileAsync<const S extends SchemaInput, _>(
    schema: S,
    options?: CompileOptions,
  ): Promise<Validator<Infer<S, Default>>>;
  compileAsync<T = unknown>(schema: SchemaInput, options?: CompileOptions): Promise<Validator<T>>;
  /** Makes a document known, under `uri` or else its own identifier. It is checked when a schema refers to it. */
  addSchema(schema: SchemaInput, uri?: string): void;
  /** Validates a schema against its meta-schema. */
  checkSchema(schema: unknown, options?: CompileOptions): Result<Schema>;
  /** Lists a document's subschemas, itself first, for tools that read schemas. */
  inspect(schema: SchemaInput, options?: CompileOptions): InspectedSchema[];
}

/** Last, so that the options have the final word. */
const SHORTHAND = { name: "options", stage: Number.MAX_SAFE_INTEGER };

function tapShorthands(hooks: Hooks, { keywords, formats, types }: CompilerOptions): void {
  if (keywords) {
    hooks.keywords.tap(SHORTHAND, (registry) => {
      for (const [name, keyword] of Object.entries(keywords)) registry.replace(name, keyword);
    });
  }
  if (formats) {
    // The hook is fired late, and a bad option should be reported now.
    for (const [name, format] of Object.entries(formats)) resolveFormat(name, format, true);
    hooks.formats.tap(SHORTHAND, (registry) => {
      for (const [name, format] of Object.entries(formats)) registry.add(name, format, { assert: true });
    });
  }
  if (types) {
    hooks.types.tap(SHORTHAND, (registry) => {
      for (const [name, test] of Object.entries(types)) registry.add(name, test);
    });
  }
}

export function createCompiler<const Options extends CompilerOptions = Record<never, never>>(
  options?: OnlyOptions<Options, CompilerOptions>,
): Compiler<DefaultDraft<Options>>;
export function createCompiler(given: CompilerOptions = {}): Compiler {
  const options = bare(given);
  const settings = resolveOptions(options);
  const hooks = createHooks();
  const store = new Store();
  let library: Library | undefined;
  let registrations = 0;
  /** What plugins add waits until all the dialects are there, which say how identifiers are spelled. */
  let early: [SchemaInput, string | undefined][] | undefined = [];

  function currentLibrary(): Library {
    if (!library || registrations !== countRegistrations(hooks)) {
      library = { settings, store, registry: Registry.from(hooks), indexed: new Map() };
      registrations = countRegistrations(hooks);
    }
    return library;
  }

  function attempt<T>(
    action: (compilation: Compilation, uri: string) => T,
    options?: CompileOptions,
    compilation?: Compilation,
  ): T {
    const { baseUri } = bare(options ?? {});
    const uri = baseUri === undefined ? ANONYMOUS : givenUri(baseUri, "baseUri");
    try {
      return action(compilation ?? new Compilation(currentLibrary(), hooks), uri);
    } catch (error) {
      throw withoutOverflow(error);
    }
  }

  function compile<T>(schema: SchemaInput, options?: CompileOptions, compilation?: Compilation): Validator<T> {
    return attempt(
      (compilation, uri) => createValidator(compilation.compile(schema, uri), hooks),
      options,
      compilation,
    );
  }

  const compiler: Compiler = {
    hooks,
    get dialects() {
      return [...currentLibrary().registry.dialects];
    },
    compile: <T>(schema: SchemaInput, options?: CompileOptions): Validator<T> => compile(schema, options),
    async compileAsync<T>(schema: SchemaInput, options?: CompileOptions): Promise<Validator<T>> {
      const compilation = new Compilation(currentLibrary(), hooks);
      for (;;) {
        try {
          return compile(schema, options, compilation);
        } catch (error) {
          const pending = compilation.loader.retrieval.takePending();
          if (!pending) throw error;
          await pending;
        }
      }
    },
    addSchema(schema, uri) {
      if (early) early.push([schema, uri]);
      else store.add(schema, uri, currentLibrary().registry, settings.limits);
    },
    checkSchema: (schema, options) =>
      attempt((compilation, uri) => {
        const issues = compilation.check(schema, uri);
        if (issues.length > 0) return failure(issues, settings.limits.maxErrors);
        return { valid: true, value: schema as Schema, errors: NO_ISSUES };
      }, options),
    inspect: (schema, options) =>
      attempt(({ loader }, uri) => {
        const found: InspectedSchema[] = [];
        loader.root(schema, uri, (schema, path, { dialect }) =>
          found.push({ schema, pointer: toPointer(path), dialect }),
        );
        return found;
      }, options),
  };

  for (const plugin of options.plugins ?? []) {
    if (isPromise(plugin.apply(compiler)))
      throw new TypeError(`The plugin "${plugin.name}" is asynchronous, but set-up is not.`);
  }
  tapShorthands(hooks, options);
  // Plugins that clash are reported now, not at the first compilation.
  const { registry } = currentLibrary();
  if (hooks.keywords.isUsed()) void (registry.dialect(settings.defaultDialect ?? "") ?? registry.dialects[0])?.keywords;

  const added = early;
  early = undefined;
  for (const [schema, uri] of added) compiler.addSchema(schema, uri);
  const { schemas = [] } = options;
  if (Array.isArray(schemas)) for (const schema of schemas) compiler.addSchema(schema);
  else
    for (const [uri, schema] of schemas instanceof Map ? schemas : Object.entries(schemas))
      compiler.addSchema(schema, uri);
  return compiler;
}
