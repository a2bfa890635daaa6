import { isObject, type Key } from "@keywright/core/minimal";

/** An object or an array. */
export type Container = Record<Key, unknown>;

export function isContainer(value: unknown): value is Container {
  return typeof value === "object" && value !== null;
}

/** Whether both are arrays, or both are objects. */
export function isSameKind(value: unknown, other: unknown): boolean {
  return Array.isArray(value) ? Array.isArray(other) : isObject(value) && isObject(other);
}

export function keysOf(container: Container): Key[] {
  return Array.isArray(container) ? [...container.keys()] : Object.keys(container);
}

/** The property or item as the validator sees it; `undefined` means that it is absent. */
export function childOf(container: Container, key: Key): unknown {
  const child = container[key];
  return child !== undefined && Object.prototype.propertyIsEnumerable.call(container, key) ? child : undefined;
}

/** A shallow copy. That of an object is a plain one, whatever its class. */
export function copyOf(container: Container): Container {
  return (Array.isArray(container) ? Array.from(container) : { ...container }) as Container;
}

/** Sets a key in a copy, or removes it for `undefined`. */
export function setChild(copy: Container, key: Key, child: unknown): void {
  if (child === undefined) delete copy[key];
  // Assignment would call the setter of `__proto__`, and fails for a name that a frozen prototype has.
  else if (!(key in Object.prototype)) copy[key] = child;
  else Object.defineProperty(copy, key, { value: child, writable: true, enumerable: true, configurable: true });
}
