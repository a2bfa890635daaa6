import { type Key, typeOf } from "../json/types.js";
import type { Scope } from "../plugins/keyword.js";
import { toVerdict } from "../plugins/standard-schema.js";
import { loopError } from "../schema/loops.js";
import type { Check, Run, SchemaNode } from "../schema/node.js";
import type { Subschema } from "../schema/subschema.js";
import { prepare } from "./checks.js";
import type { Guard } from "./guard.js";

/** What the guard knows each interpreted node by. */
const runs = new WeakMap<SchemaNode, Run>();

/** Interprets for the verdict alone: it stops at the first failure and builds no issue. */
export class Verdict implements Scope {
  declare readonly exhaustive: boolean;
  declare readonly guard: Guard;
  declare depth: number;
  /** The keys evaluated at the current instance, while someone wants them; the current schema's begin at `start`. */
  declare log: Key[] | undefined;
  declare start: number;
  /** How many children it has visited. */
  declare work: number;

  constructor(guard: Guard, depth: number, log: Key[] | undefined) {
    this.exhaustive = false;
    this.guard = guard;
    this.depth = depth;
    this.log = log;
    this.start = 0;
    this.work = 0;
  }

  get tracking(): boolean {
    return this.log !== undefined;
  }

  fail(): false {
    return false;
  }

  report(): false {
    return false;
  }

  annotate(): void {}

  markEvaluated(key: Key): void {
    this.log?.push(key);
  }

  evaluated(): ReadonlySet<Key> {
    if (!this.log) throw new TypeError("A keyword that calls scope.evaluated() needs `static readsEvaluated = true`.");
    return new Set(this.log.slice(this.start));
  }

  apply(subschema: Subschema, instance: unknown): boolean {
    return this.test(subschema, instance);
  }

  test(subschema: Subschema, instance: unknown): boolean {
    const { log } = this;
    if (log === undefined) return this.run(subschema as SchemaNode, instance);
    const { length } = log;
    if (this.run(subschema as SchemaNode, instance)) return true;
    log.length = length;
    return false;
  }

  applyAt(subschema: Subschema, child: unknown, key: Key): boolean {
    const { log } = this;
    if (log !== undefined) {
      log.push(key);
      return this.testAt(subschema, child);
    }
    this.work++;
    this.depth++;
    const valid = this.run(subschema as SchemaNode, child);
    this.depth--;
    return valid;
  }

  testAt(subschema: Subschema, value: unknown): boolean {
    const { log } = this;
    this.log = undefined;
    this.work++;
    this.depth++;
    const valid = this.run(subschema as SchemaNode, value);
    this.depth--;
    this.log = log;
    return valid;
  }

  /** `admitted` means that whatever makes the node special has been seen to. */
  run(node: SchemaNode, instance: unknown, admitted?: boolean): boolean {
    const checks = node.checks ?? prepare(node);
    const type = typeOf(instance);
    if ((node.types & type) === 0) return false;
    if (node.special && !admitted) {
      if (node.run && this.log === undefined) return node.run(instance, this.depth);
      if (node.guarded && (--this.guard.fuel < 0 || this.depth > this.guard.maxDepth)) {
        return this.guard.watch(runOf(node, this.guard), instance, this.depth, this.log);
      }
      if (node.loop || node.readsEvaluated) return this.#runScoped(node, instance);
    }
    for (let index = 0; index < checks.length; index++) {
      const check = checks[index] as Check;
      if ((check.types & type) === 0) continue;
      const valid = check.object.validate(instance, this);
      if (valid !== true && (valid === false || !toVerdict(valid, check.keyword))) return false;
    }
    return true;
  }

  #runScoped(node: SchemaNode, instance: unknown): boolean {
    const { log, start, guard } = this;
    if (node.loop && !guard.enter(node, instance, this.depth)) throw loopError(node);
    if (node.readsEvaluated) {
      this.log ??= [];
      this.start = this.log.length;
    }
    try {
      return this.run(node, instance, true);
    } finally {
      this.log = log;
      this.start = start;
      if (node.loop) guard.leave();
    }
  }
}

function runOf(node: SchemaNode, guard: Guard): Run {
  let run = runs.get(node);
  if (!run) {
    run = (instance, depth, log) => new Verdict(guard, depth, log).run(node, instance);
    runs.set(node, run);
  }
  return run;
}
