import { type Application, own, toPointer } from "@keywright/core/minimal";
import { rootOf } from "../schema/children.js";
import { normalizeLocation, segmentsOf } from "../schema/location.js";

type Entries = ReadonlyMap<string, unknown>;

/** The most references that one location is followed through. */
const MAX_REFERENCES = 100;

const endingsCache = /* @__PURE__ */ new WeakMap<Entries, ReadonlySet<string>>();

/** Each way in which a key ends: `#/items/type` gives "", "/type" and "/items/type". */
function endingsOf(entries: Entries): ReadonlySet<string> {
  const cached = endingsCache.get(entries);
  if (cached) return cached;
  const endings = new Set([""]);
  for (const key of entries.keys()) {
    for (const { index } of key.matchAll(/\//g)) endings.add(key.slice(index));
  }
  endingsCache.set(entries, endings);
  return endings;
}

/** The pointer from the parent's schema to the applied one; `undefined` if that is the target of a reference. */
function pointerInParent({ subschema }: Application, parent: Application, keyword: string): string | undefined {
  const value = own(parent.subschema.schema, keyword);
  if (typeof value === "string") return undefined;
  const [outer, inner] = [parent.subschema.location, subschema.location];
  if (inner.startsWith(`${outer}/`)) return normalizeLocation(`#${inner.slice(outer.length)}`).slice(1);
  // A subschema with an identifier of its own has a location that says nothing of its parent.
  if (value === subschema.schema) return toPointer([keyword]);
  const key = Object.keys(value ?? {}).find((key) => own(value, key) === subschema.schema);
  return key === undefined ? undefined : toPointer([keyword, key]);
}

/** Finds the entries of `templates` for the places on the way to one issue. */
export class LocatedEntries {
  readonly #entries: Entries;
  /** The URI of the compiled schema, in which the keys that start with "#" are. */
  readonly #base: string;

  constructor(entries: Entries, application: Application) {
    this.#entries = entries;
    this.#base = normalizeLocation(rootOf(application).subschema.location).split("#", 1)[0] as string;
  }

  /**
   * The entries for the place at `pointer` in the application's schema: first the one for where it is written, then
   * those that reach it through references, the nearest first.
   *
   * It climbs towards the root while some key ends in the way climbed, so its work does not grow with the data's depth.
   */
  at(application: Application, pointer: string): unknown[] {
    const endings = endingsOf(this.#entries);
    const found = new Set<unknown>();
    let ways = [pointer].filter((way) => endings.has(way));
    let references = 0;
    for (let current = application; ways.length > 0 && references <= MAX_REFERENCES; ) {
      const location = normalizeLocation(current.subschema.location);
      for (const way of ways) found.add(this.#entryFor(location + way));
      const { parent, keyword } = current;
      if (!parent || keyword === undefined) break;
      const step = pointerInParent(current, parent, keyword);
      const longer = ways.map((way) => (step ?? toPointer([keyword])) + way);
      if (step === undefined) {
        references++;
        // A key may leave "$ref" out, unless it would then name something that is written beside the reference.
        const unclaimed = ways.filter((way) => segmentsOf(way).reduce(own, parent.subschema.schema) === undefined);
        longer.push(...unclaimed);
      }
      ways = [...new Set(longer)].filter((way) => endings.has(way));
      current = parent;
    }
    found.delete(undefined);
    return [...found];
  }

  #entryFor(location: string): unknown {
    const isInBase = location.startsWith(`${this.#base}#`);
    return this.#entries.get(location) ?? (isInBase ? this.#entries.get(location.slice(this.#base.length)) : undefined);
  }
}
