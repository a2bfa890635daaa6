import type { Context } from "../../api/context.js";
import type { Failure, Params, Scope } from "../../api/keyword.js";
import type { Subschema } from "../../api/subschema.js";
import { hasProperty } from "../../json/properties.js";
import { isObject, type Key } from "../../json/types.js";
import { Place } from "./place.js";
import type { TrackedCall } from "./tracked-call.js";
import type { EngineScope } from "./tracked-sites.js";

export type Visit = "apply" | "applyAt" | "test" | "testAt";

/** Stands between a keyword and an engine's scope, and moves the call's place along as the keyword descends. */
export class PlaceScope<Pending = unknown> implements Scope {
  protected readonly engineScope: EngineScope;
  protected readonly call: TrackedCall<Pending>;
  protected readonly place: Place;
  readonly #instance: unknown;
  readonly #readsPlace: boolean;
  readonly #tracked: ReadonlySet<Subschema>;

  /** `tracked` are the subschemas in which the place matters. */
  constructor(engineScope: EngineScope, instance: unknown, readsPlace: boolean, tracked: ReadonlySet<Subschema>) {
    const call = engineScope.call as TrackedCall<Pending>;
    call.place ??= Place.ofRoot(instance);
    if (readsPlace) call.placeReads++;
    this.engineScope = engineScope;
    this.call = call;
    this.place = call.place;
    this.#instance = instance;
    this.#readsPlace = readsPlace;
    this.#tracked = tracked;
  }

  get context(): Context {
    return this.engineScope.context;
  }

  // The engine's scope throws the error that says what to declare.
  get path(): readonly Key[] {
    return (this.#readsPlace ? this.place : this.engineScope).path;
  }

  get parent(): unknown {
    return this.#readsPlace ? this.place.holder?.value : this.engineScope.parent;
  }

  get root(): unknown {
    return (this.#readsPlace ? this.place : this.engineScope).root;
  }

  get exhaustive(): boolean {
    return this.engineScope.exhaustive;
  }

  get tracking(): boolean {
    return this.engineScope.tracking;
  }

  fail(params?: Params, message?: string): false {
    return this.report({ params, message });
  }

  report(failure: Failure): false {
    return this.engineScope.report(failure);
  }

  apply(subschema: Subschema, instance: unknown): boolean {
    return this.visit("apply", subschema, instance, undefined);
  }

  applyAt(subschema: Subschema, child: unknown, key: Key): boolean {
    return this.visit("applyAt", subschema, child, key);
  }

  test(subschema: Subschema, instance: unknown): boolean {
    return this.visit("test", subschema, instance, undefined);
  }

  testAt(subschema: Subschema, value: unknown, key?: Key): boolean {
    return this.visit("testAt", subschema, value, key);
  }

  markEvaluated(key: Key): void {
    this.engineScope.markEvaluated(key);
  }

  evaluated(): ReadonlySet<Key> {
    return this.engineScope.evaluated();
  }

  annotate(value: unknown): void {
    this.engineScope.annotate(value);
  }

  protected visit(method: Visit, subschema: Subschema, value: unknown, key: Key | undefined): boolean {
    if (this.#tracked.has(subschema)) this.call.place = this.#placeOf(method, value, key);
    try {
      return this.engineScope[method](subschema, value, key as Key);
    } finally {
      this.call.place = this.place;
    }
  }

  #placeOf(method: Visit, value: unknown, key: Key | undefined): Place {
    const instance = this.#instance;
    if (key === undefined && Object.is(value, instance)) return this.place;
    // A property's name stands where its issues do: at the property.
    const isName =
      method === "testAt" && typeof value === "string" && isObject(instance) && hasProperty(instance, value);
    return this.place.at(key ?? (isName ? value : undefined), value);
  }
}
