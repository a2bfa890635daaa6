import { canGenerate, Runtime } from "./generate/runtime.js";
import { createGuard, type Guard } from "./interpret/guard.js";
import { Verdict } from "./interpret/verdict.js";
import { typeOf } from "./json/types.js";
import { exceeded } from "./limits.js";
import type { Run, SchemaNode } from "./schema/node.js";
import type { SiteHost } from "./schema/site.js";

export type Engine = "auto" | "generated" | "interpreted";

/** Under "auto", code is generated once this many values are visited; a call counts as `CALL_WORK` of them. */
const WARM = 4000;
const CALL_WORK = 50;

/** A linked schema, and the engine that gives its verdicts. */
export class Program {
  readonly root: SchemaNode;
  readonly host: SiteHost;
  readonly guard: Guard;
  /** The root's function, once there is one. */
  generated: Run | undefined;
  #runtime: Runtime | undefined;
  /** `undefined` if no code is to be generated. */
  #untilWarm: number | undefined;

  constructor(root: SchemaNode, host: SiteHost, engine: Engine) {
    const { limits } = host.settings;
    if (engine === "generated" && !canGenerate()) {
      throw new EvalError('The "generated" engine needs eval, which is forbidden here. Use "auto" or "interpreted".');
    }
    this.root = root;
    this.host = host;
    this.guard = createGuard(limits.maxDepth, () => {
      throw exceeded(limits, "maxDepth", "The data is nested too deeply, or is circular");
    });
    this.#untilWarm = engine === "generated" ? 0 : engine === "auto" ? WARM : undefined;
  }

  /** The verdict. The caller sees to the guard. */
  run(instance: unknown): boolean {
    if (this.#untilWarm !== undefined && this.#untilWarm <= 0) {
      if (canGenerate()) {
        this.#runtime ??= new Runtime(this.guard);
        this.generated ??= this.#runtime.link(this.root, false);
        return this.generated(instance, 0);
      }
      this.#untilWarm = undefined;
    }
    const verdict = new Verdict(this.guard, 0, undefined);
    const valid = verdict.run(this.root, instance);
    if (this.#untilWarm !== undefined) this.#untilWarm -= verdict.work + CALL_WORK;
    return valid;
  }

  /** The verdict of any node, for the search for issues. One that is asked for often gets a function of its own. */
  test(node: SchemaNode, instance: unknown, depth: number): boolean {
    if (node.open & typeOf(instance)) return true;
    const run = node.run ?? this.#runtime?.linkIfOften(node);
    return run ? run(instance, depth) : new Verdict(this.guard, depth, undefined).run(node, instance);
  }
}
