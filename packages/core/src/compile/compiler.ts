import type {
  CompileOptions,
  Compiler,
  CompilerOptions,
  InspectedSchema,
  Plugin,
  SchemaInput,
} from "../api/compiler.js";
import type { Hooks } from "../api/hooks.js";
import { withoutOverflow } from "../api/limits.js";
import { isPromise } from "../api/standard-schema.js";
import type { Validator } from "../api/validator.js";
import type { Visitor } from "../documents/index-document.js";
import type { CompilerState } from "../documents/loader.js";
import { givenUri, idOf, Store } from "../documents/store.js";
import { toPointer } from "../json/pointer.js";
import { withoutPrototype } from "../json/types.js";
import { resolveFormat } from "../registry/format.js";
import { countRegistrations, createHooks } from "../registry/hooks.js";
import { Registry } from "../registry/registry.js";
import { resolveOptions } from "../registry/settings.js";
import { Compilation } from "./compilation.js";
import { requireFeature } from "./features.js";
import { createValidator } from "./validator.js";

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

/** The documents of the `schemas` option, each with its URI if it is given one. */
function listSchemas({ schemas = [] }: CompilerOptions): [uri: string | undefined, SchemaInput][] {
  if (Array.isArray(schemas)) return schemas.map((schema) => [undefined, schema]);
  return schemas instanceof Map ? [...schemas] : Object.entries(schemas);
}

/** `features` are plugged in before the caller's plugins. */
export function buildCompiler(given: CompilerOptions, features: readonly Plugin[]): Compiler {
  const options = withoutPrototype(given);
  const settings = resolveOptions(options);
  const hooks = createHooks();
  const store = new Store();
  let state: CompilerState | undefined;
  let registrations = 0;
  let settingUp = true;
  /** Schemas that are not in the store yet, since the dialect that knows their identifier may still be to come. */
  let waiting = listSchemas(options);

  function currentState(): CompilerState {
    if (!state || registrations !== countRegistrations(hooks)) {
      state = { settings, store, registry: Registry.from(hooks), indexed: new Map() };
      registrations = countRegistrations(hooks);
    }
    return state;
  }

  /** Stores the waiting schemas; during set-up, only those whose URI can be told already. */
  function storeWaiting(): CompilerState {
    const current = currentState();
    const schemas = waiting;
    waiting = [];
    for (const [uri, schema] of schemas) {
      if (settingUp && (uri ?? idOf(schema, current.registry)) === undefined) waiting.push([uri, schema]);
      else store.add(schema, uri, current.registry, settings.limits);
    }
    return current;
  }

  /** Runs `action` with the base URI that the caller asks for. A stack overflow becomes a `LimitError`. */
  function attempt<T>(options: CompileOptions | undefined, action: (uri: string) => T): T {
    const { baseUri = "" } = withoutPrototype(options ?? {});
    try {
      return action(givenUri(baseUri, "baseUri"));
    } catch (error) {
      throw withoutOverflow(error);
    }
  }

  function newCompilation(options: CompileOptions | undefined): Compilation {
    const { dialect } = withoutPrototype(options ?? {});
    if (dialect !== undefined) givenUri(dialect, "dialect");
    return new Compilation(storeWaiting(), hooks, dialect);
  }

  const compile = <T>(
    schema: SchemaInput,
    options: CompileOptions | undefined,
    compilation: Compilation,
  ): Validator<T> => attempt(options, (uri) => createValidator(compilation.compile(schema, uri), hooks));

  const compiler: Compiler = {
    hooks,
    get dialects() {
      return [...currentState().registry.dialects];
    },
    compile: <T>(schema: SchemaInput, options?: CompileOptions): Validator<T> =>
      compile(schema, options, newCompilation(options)),
    async compileAsync<T>(schema: SchemaInput, options?: CompileOptions): Promise<Validator<T>> {
      const compilation = newCompilation(options);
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
      waiting.push([uri, schema]);
      if (!settingUp) storeWaiting();
    },
    checkSchema: (schema, options) =>
      attempt(options, (uri) =>
        requireFeature(hooks, "schemaCheck", "checkSchema")(newCompilation(options)).check(schema, uri),
      ),
    inspect(schema, options) {
      const found: InspectedSchema[] = [];
      const visit: Visitor = (schema, path, { dialect }) => found.push({ schema, pointer: toPointer(path), dialect });
      attempt(options, (uri) => newCompilation(options).loader.root(schema, uri, visit));
      return found;
    },
  };

  for (const plugin of [...features, ...(options.plugins ?? [])]) {
    if (isPromise(plugin.apply(compiler)))
      throw new TypeError(`The plugin "${plugin.name}" is asynchronous, but set-up is not.`);
  }
  tapShorthands(hooks, options);
  if (settings.engine === "generated") requireFeature(hooks, "codeGeneration", 'The option engine: "generated"');
  if (settings.checkSchema) requireFeature(hooks, "schemaCheck", "The option checkSchema");
  // Plugins that clash are reported now, not at the first compilation.
  const { registry } = currentState();
  if (hooks.keywords.isUsed()) void (registry.dialect(settings.defaultDialect ?? "") ?? registry.dialects[0])?.keywords;

  settingUp = false;
  storeWaiting();
  return compiler;
}
