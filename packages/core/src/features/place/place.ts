import type { Application } from "../../api/issue.js";
import type { Key } from "../../json/types.js";

/** Whether two objects that are not identical may count as one value. */
export type SameValue = (a: unknown, b: unknown) => boolean;

/** A value at a path in the data. Coming there again gives the same object, so a place can be the key of a map. */
export class Place {
  readonly value: unknown;
  /** The place of the object or array that holds the value. */
  readonly holder: Place | undefined;
  readonly key: Key | undefined;
  readonly root: unknown;
  /** Whether the value, or one that holds it, is not the first that was found at its path. */
  readonly isDerived: boolean;
  readonly #sameValue: SameValue | undefined;
  #inner: Map<Key, Place> | undefined;
  /** Other values at this path: those that keywords derive, such as a trimmed string. */
  #derived: Map<unknown, Place> | undefined;

  /** With a `key`, it is a child of `source`. Without, it is another value at the path of `source`, or the root. */
  private constructor(value: unknown, source: Place | undefined, key: Key | undefined, sameValue?: SameValue) {
    this.value = value;
    this.holder = key === undefined ? source?.holder : source;
    this.key = key ?? source?.key;
    this.root = source ? source.root : value;
    this.isDerived = source !== undefined && (key === undefined || source.isDerived);
    this.#sameValue = source ? source.#sameValue : sameValue;
  }

  static ofRoot(data: unknown, sameValue?: SameValue): Place {
    return new Place(data, undefined, undefined, sameValue);
  }

  get path(): Key[] {
    const path: Key[] = [];
    for (let place: Place = this; place.holder; place = place.holder) path.push(place.key as Key);
    return path.reverse();
  }

  /** The place of the child at `key` or, without a key, of a value at this path. */
  at(key: Key | undefined, value: unknown): Place {
    if (key === undefined) return this.#holding(value);
    this.#inner ??= new Map();
    const known = this.#inner.get(key);
    if (known) return known.#holding(value);
    const place = new Place(value, this, key);
    this.#inner.set(key, place);
    return place;
  }

  /** For the root: the places of the values on the way to an application, its own last. */
  along(application: Application): Place[] {
    const steps: Application[] = [];
    for (let step: Application | undefined = application; step; step = step.parent) steps.push(step);
    let place: Place = this;
    return steps.reverse().map(({ key, instance }) => {
      place = place.at(key, instance);
      return place;
    });
  }

  #holding(value: unknown): Place {
    if (Object.is(value, this.value)) return this;
    this.#derived ??= new Map();
    let place = this.#derived.get(value);
    const same = this.#sameValue;
    if (!place && same && typeof value === "object") {
      place = [this, ...this.#derived.values()].find((other) => same(other.value, value));
    }
    if (!place) {
      place = new Place(value, this, undefined);
      this.#derived.set(value, place);
    }
    return place;
  }
}
