import { type Key, type TypeSet, Types, toPointer, typeOf } from "@keywright/core";
import type { Unchecked } from "../types/schema.js";
import type { DataValidationCxt } from "../types/validate-function.js";

const FRACTION = Types.number & ~Types.integer;

/** Like `typeOf`, but the infinities are integers and `NaN` is a number. */
function lenientTypeOf(value: unknown): TypeSet {
  if (typeof value !== "number" || Number.isFinite(value)) return typeOf(value);
  return Number.isNaN(value) ? FRACTION : Types.integer;
}

/** Sets a property, with `__proto__` as an ordinary key. As in Ajv, frozen data stays as it is, without an exception. */
export function setProperty(holder: Unchecked, key: Key, value: unknown): void {
  try {
    // Several times as fast as `Reflect.set`.
    if (key !== "__proto__") holder[key] = value;
    else Object.defineProperty(holder, key, { value, writable: true, enumerable: true, configurable: true });
  } catch (error) {
    // A read-only property throws a `TypeError`. Anything else comes from a setter.
    if (!(error instanceof TypeError)) throw error;
  }
}

/** A value and where it stands. Coercion and modifying keywords replace the value. */
export class Place {
  declare value: Unchecked;
  declare type: TypeSet;
  declare readonly parent: Place | undefined;
  /** The object or array that holds the value. The root has one only if the caller names it. */
  declare readonly holder: Unchecked;
  declare readonly key: Key;
  declare readonly strictNumbers: boolean;
  declare knownPointer: string | undefined;

  // Assigned here rather than as class fields, which V8 defines more slowly.
  constructor(value: unknown, parent: Place | undefined, holder: unknown, key: Key, strictNumbers: boolean) {
    this.value = value;
    this.type = strictNumbers ? typeOf(value) : lenientTypeOf(value);
    this.parent = parent;
    this.holder = holder;
    this.key = key;
    this.strictNumbers = strictNumbers;
    this.knownPointer = undefined;
  }

  static root(data: unknown, given: DataValidationCxt | undefined, strictNumbers: boolean): Place {
    const place = new Place(data, undefined, given?.parentData, given?.parentDataProperty as Key, strictNumbers);
    place.knownPointer = given?.instancePath ?? "";
    return place;
  }

  get pointer(): string {
    this.knownPointer ??= (this.parent as Place).pointer + toPointer([this.key]);
    return this.knownPointer;
  }

  child(key: Key): Place {
    return new Place(this.value[key], this, this.value, key, this.strictNumbers);
  }

  /** The name of one of the object's properties. Its errors are at the object, and coercing it changes no data. */
  name(key: string): Place {
    const place = new Place(key, this, undefined, this.key, this.strictNumbers);
    place.knownPointer = this.pointer;
    return place;
  }

  /** Puts a coerced value in the data. One that overflowed stays a number, so that its bounds are still checked. */
  replace(value: unknown): void {
    if (this.holder !== undefined) setProperty(this.holder, this.key, value);
    this.value = value;
    this.type = lenientTypeOf(value);
  }

  /** Reads the value again, after a keyword may have replaced it. */
  refresh(): void {
    if (!this.holder) return;
    this.value = this.holder[this.key];
    this.type = this.strictNumbers ? typeOf(this.value) : lenientTypeOf(this.value);
  }
}
