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
  if (Array.isArray(container)) return (key as number) < container.length ? container[key as number] : undefined;
  const child = container[key];
  return child !== undefined && Object.prototype.propertyIsEnumerable.call(container, key) ? child : undefined;
}

/**
 * A plain object with the properties before `end`, or with all. A spread would be quicker by itself, but V8 gives each
 * spread object that is added to a shape of its own, which slows down all that follows.
 */
export function copyProperties(object: Container, end?: string): Container {
  const copy: Container = {};
  for (const name in object) {
    if (name === end) break;
    // biome-ignore lint/suspicious/noPrototypeBuiltins: V8 folds this form away inside for…in, but not Object.hasOwn.
    if (Object.prototype.hasOwnProperty.call(object, name)) setProperty(copy, name, object[name]);
  }
  return copy;
}

/** A shallow copy. That of an object is a plain one, whatever its class. */
export function copyOf(container: Container): Container {
  return Array.isArray(container) ? ([...container] as unknown as Container) : copyProperties(container);
}

/** Assignment would call the setter of `__proto__`, and fails for a name that a frozen prototype has. */
export function setProperty(copy: Container, name: Key, value: unknown, isInherited = name in Object.prototype): void {
  if (isInherited) Object.defineProperty(copy, name, { value, writable: true, enumerable: true, configurable: true });
  else copy[name] = value;
}

/** Sets a key in a copy, or removes it for `undefined`. */
export function setChild(copy: Container, key: Key, child: unknown): void {
  if (child === undefined) delete copy[key];
  else setProperty(copy, key, child);
}

/** False for an instance of a class, such as a `Date`, whose content may not be in its properties. */
export function isPlainData(value: unknown): value is Container {
  if (!isContainer(value)) return false;
  return Array.isArray(value) || !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? Object.prototype);
}

export function deepCopy(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(deepCopy);
  if (!isPlainData(value)) return value;
  const copy: Container = {};
  for (const name of Object.keys(value)) setProperty(copy, name, deepCopy(value[name]));
  return copy;
}

/** How many values a deep copy has; infinite for a circular one. */
export function sizeOf(value: unknown, sizes = new Map<unknown, number>()): number {
  if (!isPlainData(value)) return 1;
  let size = sizes.get(value);
  if (size === undefined) {
    sizes.set(value, Number.POSITIVE_INFINITY);
    size = keysOf(value).reduce<number>((sum, key) => sum + sizeOf(value[key], sizes), 1);
    sizes.set(value, size);
  }
  return size;
}
