import type { Scope } from "../api/keyword.js";
import { toVerdict } from "../api/standard-schema.js";
import { type Key, type SchemaObject, typeIndex, typeOf } from "../json/types.js";
import { loopError } from "../tree/loops.js";
import type { SchemaNode } from "../tree/node.js";
import type { Call, Run } from "./call.js";
import { type KeywordCall, NEVER_VALID } from "./checklist.js";
import type { NodeCache, NodeCaches } from "./node-cache.js";
import { CallScope, needsStatic } from "./scope.js";

/**
 * Interprets for the verdict alone: it stops at the first failure and builds no issue.
 * Its methods take nodes where `Scope` has subschemas; `NodeCaches` refuses anything else.
 */
export class Verdict extends CallScope implements Scope {
  declare readonly exhaustive: boolean;
  declare readonly caches: NodeCaches;
  declare readonly call: Call;
  /** The keys evaluated at the current instance, while someone wants them; the current schema's begin at `start`. */
  declare log: Key[] | undefined;
  declare start: number;
  /** How many children it has visited. */
  declare work: number;

  constructor(caches: NodeCaches, depth: number, call: Call, log: Key[] | undefined) {
    super();
    call.depth = depth;
    this.exhaustive = false;
    this.caches = caches;
    this.call = call;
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
    if (!this.log) needsStatic("readsEvaluated", "evaluated()");
    return new Set(this.log.slice(this.start));
  }

  test(node: SchemaNode, instance: unknown): boolean {
    const cache = this.caches.of(node);
    if (cache.alwaysValidTypes & typeOf(instance)) return true;
    const { log, start, call } = this;
    const { depth } = call;
    const length = log?.length ?? 0;
    const valid = this.run(cache, instance);
    if (log && !valid) log.length = length;
    call.depth = depth;
    this.log = log;
    this.start = start;
    return valid;
  }

  apply(node: SchemaNode, instance: unknown): boolean {
    return this.test(node, instance);
  }

  applyAt(node: SchemaNode, child: unknown, key?: Key): boolean {
    const { log, start, call } = this;
    if (key !== undefined) log?.push(key);
    this.work++;
    const cache = this.caches.of(node);
    if (cache.alwaysValidTypes & typeOf(child)) return true;
    this.log = undefined;
    const depth = call.depth++;
    const valid = this.run(cache, child);
    call.depth = depth;
    this.log = log;
    this.start = start;
    return valid;
  }

  testAt(node: SchemaNode, value: unknown): boolean {
    return this.applyAt(node, value);
  }

  /**
   * The caller must restore `log`, `start` and the call's depth if it goes on.
   * `entered` means that the guard has been told of the first node already.
   */
  run(first: NodeCache, instance: unknown, entered = false): boolean {
    const type = typeOf(instance);
    const { call } = this;
    for (let cache = first; ; entered = false) {
      const { node } = cache;
      const list = cache.checklists[typeIndex(type)] ?? this.caches.checklistOf(cache, type);
      if (list === NEVER_VALID) return false;
      if (cache.generated !== undefined && this.log === undefined && !entered) {
        return cache.generated(instance, call.depth, call);
      }
      if (node.guarded && !entered) {
        if (--call.untilSample < 0 || call.depth > call.maxDepth) {
          return call.watch(interpreterOf(node, this.caches), instance, call.depth, this.log);
        }
        if (node.loop) return this.#runLoop(cache, instance);
      }
      if (node.readsEvaluated) {
        this.log ??= [];
        this.start = this.log.length;
      }
      const { values, assertions, properties, items, applicators } = list;
      if (values !== undefined && !values.has(instance)) return false;
      for (let index = 0; index < assertions.length; index++) {
        const check = assertions[index] as KeywordCall;
        const valid = check.object.validate(instance, this);
        if (valid !== true && (valid === false || !toVerdict(valid, check.keyword))) return false;
      }
      if (properties !== undefined && !properties.validate(instance as SchemaObject, this)) return false;
      if (items !== undefined)
        for (let index = 0; index < (instance as unknown[]).length; index++) {
          if (!this.applyAt(items, (instance as unknown[])[index], index)) return false;
        }
      for (let index = 0; index < applicators.length; index++) {
        const check = applicators[index] as KeywordCall;
        const valid = check.object.validate(instance, this);
        if (valid !== true && (valid === false || !toVerdict(valid, check.keyword))) return false;
      }
      if (list.tail === undefined) return true;
      cache = this.caches.of(list.tail);
    }
  }

  #runLoop(cache: NodeCache, instance: unknown): boolean {
    const { call } = this;
    if (!call.enter(cache.node, instance, call.depth)) throw loopError(cache.node);
    try {
      return this.run(cache, instance, true);
    } finally {
      call.leave();
    }
  }
}

/** A function that interprets the node, to stand where a generated one could. */
export function interpreterOf(node: SchemaNode, caches: NodeCaches): Run {
  const cache = caches.of(node);
  cache.interpreted ??= (instance, depth, call, log) => new Verdict(caches, depth, call, log).run(cache, instance);
  return cache.interpreted;
}
