import { isObject, own, preview } from "@keywright/core";
import type { Place } from "./place.js";
import type { PropertyRule } from "./properties.js";
import type { Run } from "./run.js";

export type ReadData = (place: Place, run: Run) => unknown;

export function isDataReference(value: unknown): value is { $data: string } {
  return isObject(value) && typeof value.$data === "string";
}

/** A JSON Pointer, or a relative one: how many levels up, and then `#` for the key there, or a pointer. */
const POINTER = /^(?:(\d+)(#$)?)?((?:\/(?:[^~/]|~[01])*)*)$/;

/** `level` is how deep in the data the keyword is, or infinite where that varies. */
export function dataReader(pointer: string, level: number, { has }: PropertyRule): ReadData {
  const [, digits, wantsKey, rest] = POINTER.exec(pointer) ?? [];
  if (rest === undefined) throw new Error(`Invalid JSON-pointer: ${preview(pointer)}`);
  const up = Number(digits);
  if (wantsKey ? up >= level : up > level) {
    throw new Error(`Cannot access ${wantsKey ? "property/index" : "data"} ${up} levels up, current level is ${level}`);
  }
  const [, ...keys] = rest.split("/").map((key) => key.replaceAll("~1", "/").replaceAll("~0", "~"));
  const child = (value: unknown, key: string): unknown => {
    if (isObject(value)) return has(value, key) ? value[key] : undefined;
    return typeof value === "string" && key === "length" ? value.length : own(value, key);
  };
  if (digits === undefined) return (_place, run) => keys.reduce(child, run.rootData);
  return (place) => {
    let from: Place | undefined = place;
    for (let count = 0; count < up && from; count++) from = from.parent;
    return wantsKey ? from?.key : keys.reduce(child, from?.value);
  };
}
