import { hasProperty, isObject, type Key, own, readProperty } from "@keywright/core/minimal";

/** The value of a property in the data, as the keywords see it; `undefined` if it is absent. Never throws. */
export function propertyOf(instance: unknown, name: string): unknown {
  if (!isObject(instance)) return undefined;
  const value = readProperty(instance, name);
  // A getter that throws reads as a symbol, and `hasProperty` would call it again.
  return typeof value === "symbol" || (value !== undefined && hasProperty(instance, name)) ? value : undefined;
}

/** A property or an item. */
export function childOf(instance: unknown, key: Key): unknown {
  return typeof key === "string" ? propertyOf(instance, key) : own(instance, key);
}
