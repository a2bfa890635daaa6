// Schemas and values draw on the same few names and constants, so that they meet often.
import type { Random } from "./random.js";

export type Json = null | boolean | number | string | Json[] | JsonObject;
export type JsonObject = { [key: string]: Json };

export const NAMES = ["a", "b", "c", "ab", "kind"];
const ODD_NAMES = ["", "0", "1", "length", "constructor", "toString", "__proto__", "a/b", "~", "x-1", "é", '"`'];
/** Enough, in one length and in many, to cross each threshold at which generated code changes its shape. */
export const MANY_NAMES = Array.from(
  { length: 90 },
  (_, index) => `p${index < 60 ? index + 10 : "x".repeat(index - 60)}`,
);
export const STRINGS = ["", "a", "b", "c", "ab", "abc", "ba", "1", "x-1", "a\n", "é", "😀", "a😀", "p10", "true"];
/** Exact in binary, so that a peer's floating-point `multipleOf` is no source of differences. */
export const NUMBERS = [0, 1, 2, 3, 4, 6, 10, -1, -2, 0.5, 1.5, -0.25, 2.5, 100];
export const PATTERNS = [
  ...["", "a", "^a", "b$", "^ab$", "^$", "^a.*", ".*", "^x-", "^p", "^p1", "^.$", "^..$"],
  ...["^[ab]+$", "^\\d+$", "^(a|c)$", "\\p{L}", "^[^a]", "^a\\.?$", "o"],
];
export const TYPES = ["null", "boolean", "integer", "number", "string", "array", "object"];

export function isObject(value: unknown): value is JsonObject {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function randomName(random: Random): string {
  return random.pick(random.chance(0.85) ? NAMES : random.chance(0.7) ? ODD_NAMES : MANY_NAMES);
}

export function randomPrimitive(random: Random): Json {
  return random.pick(random.pick<readonly Json[]>([STRINGS, STRINGS, NUMBERS, NUMBERS, [null, true, false]]));
}

export function randomJson(random: Random, depth = 2): Json {
  if (depth <= 0 || random.chance(0.6)) return randomPrimitive(random);
  const child = (): Json => randomJson(random, depth - 1);
  if (random.chance(0.45)) return random.list(0, 3, child);
  return Object.fromEntries(random.list(0, 3, () => [randomName(random), child()]));
}
