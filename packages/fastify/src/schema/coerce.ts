import { Types, typeOf } from "@keywright/core";
import type { Coerce } from "@keywright/parse";

const BOOLEANS: ReadonlyMap<unknown, boolean> = new Map<unknown, boolean>([
  ["true", true],
  [1, true],
  ["false", false],
  [0, false],
  [null, false],
]);

export function hasType(value: unknown, type: unknown): boolean {
  return (typeOf(value) & Types[type as keyof typeof Types]) !== 0;
}

function convertScalar(value: unknown, type: string): unknown {
  switch (type) {
    case "string":
      return value === null ? "" : String(value);
    case "number":
    case "integer": {
      const number = value === "" ? Number.NaN : Number(value);
      return (type === "number" ? Number.isFinite(number) : Number.isInteger(number)) ? number : undefined;
    }
    case "boolean":
      return BOOLEANS.get(value);
    case "null":
      return value === "" || value === 0 || value === false ? null : undefined;
    case "array":
      return [value];
    default:
      return undefined;
  }
}

/**
 * The rules of Fastify's default validator, which are those of Ajv's `coerceTypes: "array"`. A list of one item counts
 * as that item, the first type in `type` that the value can take wins, and `enum` or `const` alone converts nothing.
 */
export const coerceAsFastify: Coerce = (given, wanted, listed) => {
  if (listed?.length === 0) return undefined;
  // Nearly every call is for a text from the URL and one type.
  if (typeof given === "string" && listed?.length === 1 && listed[0] === wanted) return convertScalar(given, wanted);
  const value = Array.isArray(given) && given.length === 1 ? given[0] : given;
  if (!(typeOf(value) & (Types.null | Types.boolean | Types.number | Types.string))) return undefined;
  // The null of `nullable` is not listed, and comes last.
  const types = listed?.includes(wanted) ? listed : [...(listed ?? []), wanted];
  for (const type of types) if (hasType(value, type)) return value;
  for (const type of types) {
    const converted = convertScalar(value, type);
    if (converted !== undefined) return hasType(converted, wanted) ? converted : undefined;
  }
  return undefined;
};
