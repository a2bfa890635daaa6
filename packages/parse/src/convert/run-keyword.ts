import {
  type CompiledKeyword,
  type Context,
  type Key,
  readProperty,
  type Scope,
  type Subschema,
} from "@keywright/core/minimal";
import { childOf, isContainer } from "../values/containers.js";
import type { Call } from "./call.js";

/**
 * What a keyword does with a value. As the keyword's scope, it answers tests truly, and notes the subschemas that are
 * applied. Those count as passing, since the value is yet to be converted for them.
 */
export class KeywordRun implements Scope {
  valid = true;
  readonly exhaustive = true;
  readonly tracking = true;
  /** The subschemas that it applied to the value itself, and those that it only tested. */
  readonly applied: Subschema[] = [];
  readonly tested: Subschema[] = [];
  /** The keys of the children that it applied each subschema to. */
  readonly children = new Map<Subschema, Key[]>();
  readonly marked: Key[] = [];
  readonly #call: Call;
  readonly #instance: unknown;
  readonly #evaluated: (() => ReadonlySet<Key>) | undefined;

  constructor(call: Call, keyword: CompiledKeyword, instance: unknown, evaluated?: () => ReadonlySet<Key>) {
    this.#call = call;
    this.#instance = instance;
    this.#evaluated = evaluated;
    if (keyword.appliesTo(instance)) this.valid = Boolean(keyword.object.validate(instance, this));
  }

  get context(): Context {
    return this.#call.context as Context;
  }

  get path(): readonly Key[] {
    return [...(this.#call.path ?? [])];
  }

  get parent(): unknown {
    const { path, root } = this;
    if (path.length === 0) return undefined;
    return path.slice(0, -1).reduce((value, key) => (isContainer(value) ? childOf(value, key) : undefined), root);
  }

  get root(): unknown {
    return this.#call.root;
  }

  fail(): false {
    return false;
  }

  report(): false {
    return false;
  }

  annotate(): void {}

  // A value that the keyword derives has no place in the result, so it is only tested.
  apply(subschema: Subschema, instance: unknown): boolean {
    if (!Object.is(instance, this.#instance)) return this.#call.test(subschema, instance);
    this.applied.push(subschema);
    return true;
  }

  applyAt(subschema: Subschema, child: unknown, key: Key): boolean {
    this.marked.push(key);
    const isChild = isContainer(this.#instance) && Object.is(readProperty(this.#instance, key), child);
    if (!isChild) return this.testAt(subschema, child, key);
    if (!this.children.get(subschema)?.push(key)) this.children.set(subschema, [key]);
    return true;
  }

  test(subschema: Subschema, instance: unknown): boolean {
    if (Object.is(instance, this.#instance)) this.tested.push(subschema);
    return this.#call.test(subschema, instance);
  }

  testAt(subschema: Subschema, value: unknown, key?: Key): boolean {
    const call = this.#call;
    return key === undefined ? call.test(subschema, value) : call.at(key, () => call.test(subschema, value));
  }

  markEvaluated(key: Key): void {
    this.marked.push(key);
  }

  evaluated(): ReadonlySet<Key> {
    return this.#evaluated?.() ?? new Set();
  }
}
