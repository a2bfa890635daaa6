import { preview, type TypeSet, Types } from "@keywright/core";
import type { AnySchemaObject, JSONType } from "../types/schema.js";
import { coerce, coercionTargets } from "../walk/coerce.js";
import { type Check, Trust } from "../walk/node.js";
import type { KeywordUse } from "./keyword-use.js";

export const typeSetOf = (types: readonly JSONType[]): TypeSet => types.reduce((all, type) => all | Types[type], 0);

export function typeList(value: unknown): JSONType[] {
  const types: unknown[] = Array.isArray(value) ? [...value] : value ? [value] : [];
  if (types.every((type) => type !== "any" && Object.hasOwn(Types, type as string))) return types as JSONType[];
  throw new Error(`type must be JSONType or JSONType[]: ${preview(value)}`);
}

/** The types that `type` and `nullable` admit; none if there is no `type`. */
export function typesOf({ type, nullable }: AnySchemaObject): JSONType[] {
  const types = typeList(type);
  if (nullable !== undefined && typeof nullable !== "boolean") throw new Error('nullable value must be ["boolean"]');
  if (types.includes("null")) {
    if (nullable === false) throw new Error("type: null contradicts nullable: false");
  } else if (nullable !== undefined) {
    if (types.length === 0) throw new Error('"nullable" cannot be used without "type"');
    if (nullable === true) types.push("null");
  }
  return types;
}

/** The check of `type`, which coerces where the options say so. */
export function typeCheck(use: KeywordUse, types: readonly JSONType[]): Check {
  const allowed = typeSetOf(types);
  const mode = use.options.coerceTypes;
  const targets = coercionTargets(types, mode);
  if (targets.length > 0) use.node.distrust(Trust.ifValid);
  return (place, run) => {
    if (place.type & allowed) return true;
    const coerced = targets.length > 0 ? coerce(place.value, targets, allowed, mode === "array") : undefined;
    if (coerced !== undefined) place.replace(coerced);
    // `nullable` shows in a list of types, but not beside a single one.
    const type = typeof use.value === "string" ? use.value : types;
    return coerced !== undefined || use.fail(place, run, { type }, `must be ${type}`);
  };
}
