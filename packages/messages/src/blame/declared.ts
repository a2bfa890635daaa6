import { type Application, type Key, own, type Subschema } from "@keywright/core/minimal";
import { appliedInPlace, keysUnder, requiredIn } from "../schema/subschemas.js";

/** What a subschema, with all that it applies in place, says about the children of a value. */
export interface Declared {
  /** The properties that it describes or requires. */
  readonly names: ReadonlySet<string>;
  /** The properties whose values it describes. */
  readonly described: ReadonlySet<string>;
  /** Whether it describes properties that it does not name. */
  readonly anyName: boolean;
  /** How many leading items it describes. */
  readonly items: number;
}

const cache = /* @__PURE__ */ new WeakMap<Subschema, Declared>();

function collect(subschemas: Iterable<Subschema>): Declared {
  const names = new Set<string>();
  const described = new Set<string>();
  let anyName = false;
  let items = 0;
  for (const { schema } of subschemas) {
    const admits = (keyword: string): boolean => Boolean(own(schema, keyword));
    for (const name of keysUnder(schema, "properties")) {
      if (own(own(schema, "properties"), name) === false) continue;
      names.add(name);
      described.add(name);
    }
    for (const name of requiredIn(schema)) names.add(name);
    anyName ||= ["patternProperties", "additionalProperties", "unevaluatedProperties"].some(admits);
    for (const keyword of ["prefixItems", "items", "additionalItems", "unevaluatedItems", "contains"].filter(admits)) {
      const value = own(schema, keyword);
      items = Math.max(items, Array.isArray(value) ? value.length : Infinity);
    }
  }
  return { names, described, anyName, items };
}

export function declaredBy(subschema: Subschema): Declared {
  const declared = cache.get(subschema) ?? collect(appliedInPlace(subschema, "not"));
  cache.set(subschema, declared);
  return declared;
}

const cacheAlone = /* @__PURE__ */ new WeakMap<Subschema, Declared>();

/** Like `declaredBy`, but ignores subschemas that apply in place, as `additionalProperties` does. */
export function declaredByAlone(subschema: Subschema): Declared {
  const declared = cacheAlone.get(subschema) ?? collect([subschema]);
  cacheAlone.set(subschema, declared);
  return declared;
}

/** Whether the subschema could mark the key as evaluated if it passed. */
export function mayEvaluate(subschema: Subschema, key: Key): boolean {
  const { described, anyName, items } = declaredBy(subschema);
  return typeof key === "number" ? key < items : anyName || described.has(key);
}

/** The first subschema that was applied to the application's value. */
export function outermost(application: Application): Subschema {
  let current = application;
  while (current.key === undefined && current.parent) current = current.parent;
  return current.subschema;
}
