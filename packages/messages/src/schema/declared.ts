import { type Application, type Key, own, type Subschema } from "@keywright/core/minimal";
import type { CustomKeywords } from "./custom-keywords.js";
import { standardForm } from "./standard-form.js";
import { appliedInPlace, keysUnder, requiredIn } from "./subschemas.js";

/** What a subschema, with all that it applies in place, says about the children of a value. */
export interface Declared {
  /** The properties that it describes or requires. */
  readonly names: ReadonlySet<string>;
  /** The properties whose values it describes. */
  readonly described: ReadonlySet<string>;
  /** The properties that require others, or that others require. */
  readonly inDependencies: ReadonlySet<unknown>;
  /** Whether it describes properties that it does not name. */
  readonly anyName: boolean;
  /** How many leading items it describes. */
  readonly items: number;
}

const DEPENDENCIES = ["dependentRequired", "dependentSchemas", "dependencies"];

const cache = /* @__PURE__ */ new WeakMap<Subschema, Declared>();

function collect(subschemas: Iterable<Subschema>, custom: CustomKeywords): Declared {
  const names = new Set<string>();
  const described = new Set<string>();
  const inDependencies = new Set<unknown>();
  let anyName = false;
  let items = 0;
  for (const subschema of subschemas) {
    const schema = standardForm(subschema, custom);
    const admits = (keyword: string): boolean => Boolean(own(schema, keyword));
    for (const name of keysUnder(schema, "properties")) {
      if (own(own(schema, "properties"), name) === false) continue;
      names.add(name);
      described.add(name);
    }
    for (const name of requiredIn(schema)) names.add(name);
    for (const keyword of DEPENDENCIES) {
      for (const name of keysUnder(schema, keyword)) {
        for (const one of [name, own(own(schema, keyword), name)].flat()) inDependencies.add(one);
      }
    }
    anyName ||= ["patternProperties", "additionalProperties", "unevaluatedProperties"].some(admits);
    for (const keyword of ["prefixItems", "items", "additionalItems", "unevaluatedItems", "contains"].filter(admits)) {
      const value = own(schema, keyword);
      items = Math.max(items, Array.isArray(value) ? value.length : Infinity);
    }
  }
  return { names, described, inDependencies, anyName, items };
}

export function declaredBy(subschema: Subschema, custom: CustomKeywords): Declared {
  const declared = cache.get(subschema) ?? collect(appliedInPlace(subschema, custom), custom);
  cache.set(subschema, declared);
  return declared;
}

/** Whether the subschema could mark the key as evaluated if it passed. */
export function mayEvaluate(subschema: Subschema, key: Key, custom: CustomKeywords): boolean {
  const { described, anyName, items } = declaredBy(subschema, custom);
  return typeof key === "number" ? key < items : anyName || described.has(key);
}

/** The first subschema that was applied to the application's value. */
export function outermost(application: Application): Subschema {
  let current = application;
  while (current.key === undefined && current.parent) current = current.parent;
  return current.subschema;
}
