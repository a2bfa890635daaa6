// Which properties an object in the data has: those that `Object.keys` lists, unless the value is `undefined`.
// Keywords and both engines go by this file, so that an `Error` or a `Proxy` gets one verdict from all of them.

import type { Key, SchemaObject } from "./types.js";

/**
 * Whether `Object.keys` lists the name. `Object.hasOwn` would also admit what is not enumerable, and
 * `propertyIsEnumerable` what a `Proxy` hides. Self-contained: standalone modules carry a copy.
 */
export function listsKey(object: object, name: string): boolean {
  // Listing a wide object for each name would take quadratic time, so its list is kept, and trusted while it agrees.
  const cache = listsKey as { wide?: WeakMap<object, Set<string>> };
  const kept = cache.wide instanceof WeakMap ? cache.wide.get(object)?.has(name) : undefined;
  if (kept !== undefined && kept === Object.prototype.propertyIsEnumerable.call(object, name)) return kept;
  let listed = false;
  let count = 0;
  for (const key in object) {
    count++;
    // biome-ignore lint/suspicious/noPrototypeBuiltins: V8 folds this form away inside for…in, but not Object.hasOwn.
    if (key === name) listed = Object.prototype.hasOwnProperty.call(object, key);
  }
  if (count > 128) {
    if (!(cache.wide instanceof WeakMap)) cache.wide = new WeakMap();
    cache.wide.set(object, new Set(Object.keys(object)));
  }
  return listed;
}

/** Whether the object has the property. An exception from its getter propagates. */
export function hasProperty(object: SchemaObject, name: string): boolean {
  return object[name] !== undefined && listsKey(object, name);
}

/**
 * The value under a key that the schema does not name. Whether such a key is read at all depends on the engine, so a
 * getter that throws gives a value that is not JSON. Self-contained: standalone modules carry a copy.
 */
export function readProperty(object: object, key: Key): unknown {
  try {
    return (object as Record<Key, unknown>)[key];
  } catch {
    return Symbol("unreadable");
  }
}

/** The names of the object's properties. A name that `wanted` refuses is left out, and its value is not read. */
export function propertyNames(object: object, wanted?: (name: string) => boolean): string[] {
  const names: string[] = [];
  for (const name of Object.keys(object)) {
    if ((wanted === undefined || wanted(name)) && readProperty(object, name) !== undefined) names.push(name);
  }
  return names;
}

/** The value under each of `Object.keys`, `undefined` too. An exception from a getter among `named` propagates. */
export function readProperties(object: SchemaObject, named: { has(name: string): boolean }): unknown[] {
  try {
    return Object.values(object);
  } catch {
    return Object.keys(object).map((name) => (named.has(name) ? object[name] : readProperty(object, name)));
  }
}
