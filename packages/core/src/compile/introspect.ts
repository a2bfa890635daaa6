import type { Signal } from "../api/context.js";
import type { Hooks } from "../api/hooks.js";
import type { CompiledKeyword, DataPlace, Introspection, Tester } from "../api/introspection.js";
import type { WordingOptions } from "../api/issue.js";
import { withoutOverflow } from "../api/limits.js";
import type { Subschema } from "../api/subschema.js";
import type { Result, Validator } from "../api/validator.js";
import { type Key, own, typeOf } from "../json/types.js";
import { passesTypeTests } from "../registry/keyword-info.js";
import { type Call, createCall } from "../run/call.js";
import { nodeOf, testAtPlace } from "../run/placed-test.js";
import type { Program } from "../run/program.js";
import type { Site } from "../tree/site.js";
import { PROGRAM, standardResult } from "./validator.js";

/** What a site had before a feature put a wrapper in its place. */
export const unwrappedSites = /* @__PURE__ */ new WeakMap<Site, Pick<Site, "object" | "facts">>();
/** The `runAsync` of each program with asynchronous checks. */
export const asyncRunners = /* @__PURE__ */ new WeakMap<Program, Introspection["runAsync"]>();

class SynchronousTester implements Tester {
  readonly #program: Program;
  readonly #validator: Validator;
  readonly #options: WordingOptions | undefined;
  #call: Call | undefined;

  constructor(program: Program, validator: Validator, options: WordingOptions | undefined) {
    this.#program = program;
    this.#validator = validator;
    this.#options = options;
  }

  test(subschema: Subschema, value: unknown, at?: DataPlace): boolean {
    if (subschema === this.#program.root && at === undefined) return this.#validator.isValid(value, this.#options);
    return this.#test(subschema, value, at, undefined);
  }

  evaluated(subschema: Subschema, value: unknown, at?: DataPlace): Key[] | undefined {
    const log: Key[] = [];
    return this.#test(subschema, value, at, log) ? log : undefined;
  }

  validate(data: unknown): Result {
    return this.#validator.validate(data, this.#options);
  }

  #test(subschema: Subschema, value: unknown, at: DataPlace | undefined, log: Key[] | undefined): boolean {
    const program = this.#program;
    if (program.linker.placeSites.length > 0) return testAtPlace(program, subschema, value, at, this.#options, log);
    if (!this.#call) {
      // One state for all the tests, so that its guard remembers verdicts from one to the next.
      this.#call = createCall(program.state.maxDepth, program.state.tooDeep).begin(this.#options);
      // The run counts as a call towards generating code, since a tool may never test the root.
      program.generated ??= program.generator?.forRoot(0);
    }
    return program.test(nodeOf(subschema), value, 0, this.#call, log);
  }
}

function describeSite(site: Site): CompiledKeyword {
  const { keyword, types, info, node } = site;
  const { object, facts } = unwrappedSites.get(site) ?? site;
  return {
    name: keyword,
    object,
    types,
    facts,
    subschemas: node.children.slice(site.firstChild, site.endChild),
    readsEvaluated: info.readsEvaluated,
    async: info.async,
    appliesTo: (value) => (types & typeOf(value)) !== 0 && passesTypeTests(info, value),
  };
}

/** Opens a validator's compiled schema, for tools that walk it beside the data. */
export function introspect(validator: Validator): Introspection {
  const program = (validator as { [PROGRAM]?: Program } | undefined)?.[PROGRAM];
  if (!program) throw new TypeError("Expected a validator, as compile returns it.");
  const { root, linker } = program;
  const runAsync = asyncRunners.get(program);
  const run: Introspection["run"] = (action, options) => {
    // Throws the error that names the asynchronous keyword.
    if (runAsync) validator.isValid(undefined);
    try {
      return action(new SynchronousTester(program, validator, options));
    } catch (error) {
      throw withoutOverflow(error);
    }
  };
  return {
    root,
    dialect: root.resource.dialect,
    size: linker.size,
    limits: linker.settings.limits,
    async: runAsync !== undefined,
    generatesCode: () => program.generated !== undefined,
    needsPlace: linker.asyncSites.length + linker.placeSites.length > 0,
    keywordsOf: (subschema) => nodeOf(subschema).sites.map(describeSite),
    run,
    runAsync:
      runAsync ??
      (async (action, options) => {
        (own(options, "signal") as Signal | undefined)?.throwIfAborted();
        return run(action, options);
      }),
    toStandard: (result) => standardResult(result, result.errors.at(0)?.hooks as Hooks),
  };
}
