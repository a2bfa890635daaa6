import { canGenerate, Runtime } from "./generate/runtime.js";
import { createGuard, type Guard } from "./interpret/guard.js";
import { Verdict } from "./interpret/verdict.js";
import { exceeded, withoutOverflow } from "./limits.js";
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
  readonly isValid: (instance: unknown) => boolean;

  constructor(root: SchemaNode, host: SiteHost, engine: Engine) {
    const { limits } = host.settings;
    const guard = createGuard(limits.maxDepth, () => {
      throw exceeded(limits, "maxDepth", "The data is nested too deeply, or is circular");
    });
    if (engine === "generated" && !canGenerate()) {
      throw new EvalError('The "generated" engine needs eval, which is forbidden here. Use "auto" or "interpreted".');
    }
    let untilWarm = engine === "generated" ? 0 : engine === "auto" ? WARM : Number.POSITIVE_INFINITY;
    let run: Run = (instance) => {
      if (untilWarm <= 0) {
        if (canGenerate()) {
          run = new Runtime(guard).link(root, false);
          return run(instance, 0);
        }
        untilWarm = Number.POSITIVE_INFINITY;
      }
      const verdict = new Verdict(guard, 0, undefined);
      const valid = verdict.run(root, instance);
      untilWarm -= verdict.work + CALL_WORK;
      return valid;
    };
    this.root = root;
    this.host = host;
    this.guard = guard;
    this.isValid = (instance) => {
      try {
        const valid = run(instance, 0);
        if (guard.used) guard.reset();
        return valid;
      } catch (error) {
        guard.reset();
        throw withoutOverflow(error);
      }
    };
  }
}
