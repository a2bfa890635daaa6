import { type TypeSet, typeOf } from "@keywright/core";
import type { JSONType } from "../types/schema.js";

const isScalar = (value: unknown): boolean => value === null || /^(string|number|boolean)$/.test(typeof value);

function toNumber(value: unknown): number | undefined {
  const converts = typeof value === "string" ? value !== "" : typeof value === "boolean" || value === null;
  return converts && !Number.isNaN(Number(value)) ? Number(value) : undefined;
}

const BOOLEANS = new Map<unknown, boolean>([
  ["true", true],
  [1, true],
  ["false", false],
  [0, false],
  [null, false],
]);

/** Ajv's table: a value of another type as this type, or `undefined`. */
const CONVERSIONS: { readonly [Type in JSONType]: (value: unknown) => unknown } = {
  string: (value) => (isScalar(value) ? String(value ?? "") : undefined),
  number: toNumber,
  integer(value) {
    const number = toNumber(value);
    return number !== undefined && number === Math.trunc(number) ? number : undefined;
  },
  boolean: (value) => BOOLEANS.get(value),
  null: (value) => (value === "" || value === 0 || value === false ? null : undefined),
  array: (value) => (isScalar(value) ? [value] : undefined),
  object: () => undefined,
};

/** The types among `types` that a value can be coerced to. */
export function coercionTargets(types: readonly JSONType[], mode: boolean | "array" | undefined): JSONType[] {
  return mode ? types.filter((type) => type !== "object" && (type !== "array" || mode === "array")) : [];
}

/** The value as the first of the `targets` that it converts to. With `unwraps`, a list of one stands for its item. */
export function coerce(given: unknown, targets: readonly JSONType[], allowed: TypeSet, unwraps: boolean): unknown {
  const value = unwraps && Array.isArray(given) && given.length === 1 ? given[0] : given;
  if (typeOf(value) & allowed) return value;
  for (const type of targets) {
    const converted = CONVERSIONS[type](value);
    if (converted !== undefined) return converted;
  }
  return undefined;
}
