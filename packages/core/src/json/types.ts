export type SchemaObject = { readonly [keyword: string]: unknown };
export type Schema = SchemaObject | boolean;
/** A property name or an array index. */
export type Key = string | number;
export type Primitive = string | number | boolean | null;

/** A set of JSON types, as bits: combine members of `Types` with `|` and `&`. */
export type TypeSet = number;

export const NULL = 1;
export const BOOLEAN = 2;
export const INTEGER = 4;
export const FRACTION = 8;
export const NUMBER = 12;
export const STRING = 16;
export const ARRAY = 32;
export const OBJECT = 64;
/** What JSON cannot hold: `undefined`, `NaN`, the infinities, functions, symbols and bigints. */
export const OTHER = 128;
export const ANY = 255;

export const Types = {
  null: NULL,
  boolean: BOOLEAN,
  integer: INTEGER,
  number: NUMBER,
  string: STRING,
  array: ARRAY,
  object: OBJECT,
  any: ANY,
} as const;

export function typesNamed(name: string): TypeSet | undefined {
  return name !== "any" && Object.hasOwn(Types, name) ? Types[name as keyof typeof Types] : undefined;
}

/** The one-member set that holds the value's type. */
export function typeOf(value: unknown): TypeSet {
  if (typeof value === "string") return STRING;
  if (typeof value === "object") return value === null ? NULL : Array.isArray(value) ? ARRAY : OBJECT;
  if (typeof value === "boolean") return BOOLEAN;
  if (typeof value === "number") return Number.isInteger(value) ? INTEGER : Number.isFinite(value) ? FRACTION : OTHER;
  return OTHER;
}

/** The number of the bit of a one-member set. */
export function typeIndex(type: TypeSet): number {
  return 31 - Math.clz32(type);
}

export function isObject(value: unknown): value is SchemaObject {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Whether the object is no instance of a class. One from another realm counts too. */
export function isPlain(object: object): boolean {
  return !Object.getPrototypeOf(Object.getPrototypeOf(object) ?? Object.prototype);
}

/** The value of an own property or item, enumerable or not; `undefined` means that it is absent. */
export function own(container: unknown, key: Key): unknown {
  if (typeof container !== "object" || container === null) return undefined;
  const value = (container as Record<Key, unknown>)[key];
  return value !== undefined && Object.hasOwn(container, key) ? value : undefined;
}

/** A copy without a prototype, in which a key that someone added to `Object.prototype` cannot pass for a member. */
export function withoutPrototype<T extends object>(object: T): T {
  return { __proto__: null, ...object };
}
