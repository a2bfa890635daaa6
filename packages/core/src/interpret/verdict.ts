import { type Key, type SchemaObject, typeIndex, typeOf } from "../json/types.js";
import type { Scope } from "../plugins/keyword.js";
import { toVerdict } from "../plugins/standard-schema.js";
import { loopError } from "../schema/loops.js";
import type { Run, SchemaNode } from "../schema/node.js";
import type { Subschema } from "../schema/subschema.js";
import type { Guard } from "./guard.js";
import { type Check, CLOSED, findRoute, type Route } from "./route.js";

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

  test(subschema: Subschema, instance: unknown): boolean {
    if ((subschema as SchemaNode)?.open & typeOf(instance)) return true;
    const { log, start } = this;
    const length = log?.length ?? 0;
    const valid = this.run(subschema as SchemaNode, instance);
    if (log && !valid) log.length = length;
    this.log = log;
    this.start = start;
    return valid;
  }

  apply(subschema: Subschema, instance: unknown): boolean {
    return this.test(subschema, instance);
  }

  applyAt(subschema: Subschema, child: unknown, key?: Key): boolean {
    const { log, start } = this;
    if (key !== undefined) log?.push(key);
    this.work++;
    if ((subschema as SchemaNode)?.open & typeOf(child)) return true;
    this.log = undefined;
    this.depth++;
    const valid = this.run(subschema as SchemaNode, child);
    this.depth--;
    this.log = log;
    this.start = start;
    return valid;
  }

  testAt(subschema: Subschema, value: unknown): boolean {
    return this.applyAt(subschema, value);
  }

  /** May leave `log` and `start` changed. `entered` means that the first node is noted as one on a loop. */
  run(first: SchemaNode, instance: unknown, entered = false): boolean {
    const type = typeOf(instance);
    for (let node = first; ; ) {
      const route: Route = node?.routes?.[typeIndex(type)] ?? findRoute(node, type);
      if (route === CLOSED) return false;
      if (node.special && !entered) {
        if (node.run && this.log === undefined) return node.run(instance, this.depth);
        if (node.guarded && (--this.guard.fuel < 0 || this.depth > this.guard.maxDepth)) {
          return this.guard.watch(runOf(node, this.guard), instance, this.depth, this.log);
        }
        if (node.loop) return this.#runLoop(node, instance);
      }
      if (node.readsEvaluated) {
        this.log ??= [];
        this.start = this.log.length;
      }
      entered = false;
      const { values, assertions, walk, items, applicators } = route;
      if (values !== undefined && !values.has(instance)) return false;
      for (let index = 0; index < assertions.length; index++) {
        const check = assertions[index] as Check;
        const valid = check.object.validate(instance, this);
        if (valid !== true && (valid === false || !toVerdict(valid, check.keyword))) return false;
      }
      if (walk !== undefined && !walk.validate(instance as SchemaObject, this)) return false;
      if (items !== undefined)
        for (let index = 0; index < (instance as unknown[]).length; index++) {
          if (!this.applyAt(items, (instance as unknown[])[index], index)) return false;
        }
      for (let index = 0; index < applicators.length; index++) {
        const check = applicators[index] as Check;
        const valid = check.object.validate(instance, this);
        if (valid !== true && (valid === false || !toVerdict(valid, check.keyword))) return false;
      }
      if (route.tail === undefined) return true;
      node = route.tail;
    }
  }

  #runLoop(node: SchemaNode, instance: unknown): boolean {
    if (!this.guard.enter(node, instance, this.depth)) throw loopError(node);
    try {
      return this.run(node, instance, true);
    } finally {
      this.guard.leave();
    }
  }
}

/** Interprets the node, in the form of a generated function. */
export function runOf(node: SchemaNode, guard: Guard): Run {
  let run = runs.get(node);
  if (!run) {
    run = (instance, depth, log) => new Verdict(guard, depth, log).run(node, instance);
    runs.set(node, run);
  }
  return run;
}
