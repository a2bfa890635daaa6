import type { Hooks } from "../api/hooks.js";
import { NotFound, type Resource } from "../documents/document.js";
import { type CompilerState, Loader } from "../documents/loader.js";
import type { Settings } from "../registry/settings.js";
import { listChecks } from "../run/checklist.js";
import { Program } from "../run/program.js";
import { type LinkContext, Linker } from "../tree/link.js";
import { featuresOf, requireFeature, type SchemaChecker } from "./features.js";

/** One schema on its way to a program. Each method may be called again once pending documents have come. */
export class Compilation {
  declare readonly loader: Loader;
  declare readonly state: CompilerState;
  declare readonly hooks: Hooks;
  readonly #checker: SchemaChecker | undefined;

  /** `dialect` is forced on the root. */
  constructor(state: CompilerState, hooks: Hooks, dialect?: string) {
    this.loader = new Loader(state, featuresOf(hooks).schemaConversion, dialect);
    this.state = state;
    this.hooks = hooks;
    if (state.settings.checkSchema !== false) this.#checker = featuresOf(hooks).schemaCheck?.(this);
  }

  compile(schema: unknown, uri: string): Program {
    try {
      const document = this.loader.root(schema, uri);
      this.#checker?.expectValid(document);
      return this.link(document.resources[0] as Resource, this.state.settings, this.#checker);
    } catch (error) {
      throw featuresOf(this.hooks).schemaCheck?.(this).reword(error) ?? error;
    }
  }

  /** `checker` checks each document that a reference leads to. */
  link(resource: Resource, settings: Settings, checker?: SchemaChecker): Program {
    const { loader } = this;
    const context: LinkContext = {
      settings,
      find: (uri, from) => {
        const found = loader.find(uri, from);
        if (!(found instanceof NotFound)) checker?.expectValid(found.document);
        return found;
      },
    };
    const contested = new Set<string>();
    for (;;) {
      const reached = loader.reached.size;
      const linker = new Linker(resource, context, contested);
      const isFinal = linker.link();
      // A document that was reached later may hold what an earlier reference looked for.
      if (linker.unresolved && loader.reached.size === reached) throw linker.unresolved();
      if (!isFinal || linker.unresolved) continue;
      const { fastInterpreter = listChecks, codeGeneration } = featuresOf(this.hooks);
      const program = new Program(linker.root, linker, fastInterpreter);
      const [site] = [...linker.asyncSites, ...linker.placeSites];
      const needed = linker.asyncSites.length > 0 ? "asyncValidation" : "placeTracking";
      if (site)
        program.adapt = requireFeature(this.hooks, needed, `The keyword "${site.keyword}"`)(program, this.hooks);
      const { engine } = settings;
      if (engine !== "interpreted") program.generator = codeGeneration?.(program, engine);
      return program;
    }
  }
}
