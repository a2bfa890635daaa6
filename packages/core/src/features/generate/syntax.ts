import {
  ANY,
  ARRAY,
  BOOLEAN,
  FRACTION,
  INTEGER,
  NULL,
  NUMBER,
  OBJECT,
  OTHER,
  STRING,
  type TypeSet,
} from "../../json/types.js";
import type { Subject } from "./writer.js";

/** The source of a primitive that can be written as one; safe inside a `<script>` too. */
export function literal(value: string): string;
export function literal(value: unknown): string | undefined;
export function literal(value: unknown): string | undefined {
  if (typeof value === "string") {
    return JSON.stringify(value).replace(
      /[<\u2028\u2029]/g,
      (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
    );
  }
  if (typeof value === "number" || typeof value === "bigint") {
    const text = `${value}${typeof value === "bigint" ? "n" : ""}`;
    return value < 0 ? `(${text})` : text;
  }
  return typeof value === "boolean" || value === null || value === undefined ? `${value}` : undefined;
}

export function all(conditions: readonly string[]): string {
  if (conditions.includes("false")) return "false";
  const needed = conditions.filter((condition) => condition !== "true");
  return needed.length < 2 ? (needed.at(0) ?? "true") : `(${needed.join(" && ")})`;
}

export function any(conditions: readonly string[]): string {
  if (conditions.includes("true")) return "true";
  const needed = conditions.filter((condition) => condition !== "false");
  return needed.length < 2 ? (needed.at(0) ?? "false") : `(${needed.join(" || ")})`;
}

export function not(condition: string): string {
  return condition === "true" ? "false" : condition === "false" ? "true" : `!(${condition})`;
}

/** A statement that makes the instance invalid unless the condition holds. */
export function failUnless(condition: string): string {
  if (condition === "true") return "";
  return condition === "false" ? "return false;\n" : `if (!(${condition})) return false;\n`;
}

/** A condition: `value`, which is known to have one of the types `known`, has one of `types`. */
export function hasType(value: string, wanted: TypeSet, known: TypeSet): string {
  const types = wanted & known;
  if (types === known) return "true";
  if (types & OTHER) return not(hasType(value, ANY & ~types, known));
  const tests: string[] = [];
  if (types & STRING) tests.push(`typeof ${value} === "string"`);
  if (types & OBJECT) {
    const exclusions = [
      known & NULL & ~types && `${value} !== null`,
      known & ARRAY & ~types && `!Array.isArray(${value})`,
    ];
    tests.push(all([`typeof ${value} === "object"`, ...exclusions.filter((test) => typeof test === "string")]));
  } else {
    if (types & ARRAY) tests.push(`Array.isArray(${value})`);
    if (types & NULL) tests.push(`${value} === null`);
  }
  if (types & BOOLEAN) tests.push(`typeof ${value} === "boolean"`);
  // A finite number less itself is 0, and any other gives NaN. V8 tests this faster than `Number.isFinite`.
  if ((types & NUMBER) === NUMBER) tests.push(`(typeof ${value} === "number" && ${value} - ${value} < 1)`);
  else if (types & INTEGER) tests.push(`Number.isInteger(${value})`);
  else if (types & FRACTION) tests.push(`(Number.isFinite(${value}) && !Number.isInteger(${value}))`);
  return any(tests);
}

/**
 * Stands for an empty list in a template, which may be a list of code or of data. It is a comment, and so empty code,
 * unless `fillEmptyLists` finds it where a value must be. No literal can hold it, since `literal` escapes `<`.
 */
export const EMPTY_LIST = "/*<*/";

/** Whether an empty list between these two texts is a value. Among the items of a literal, it is code. */
function isValue(before: string, after: string): boolean {
  if (/[[,]\s*$/.test(before) && /^\s*[\]}]/.test(after)) return false;
  const startsMemberAccess = !/[\w$)\]"]$/.test(before) && /^(\??\.[^.]|\[)/.test(after);
  const startsOperand = /([[(,=:?|&.!>]|\b(of|in|return))\s*$/.test(before);
  const endsOperand = /^\s*([),;:\]}|&?=]|\.[^.]|\n\s*(if|for|while|let|const|return)\b)/.test(after);
  return startsMemberAccess || (startsOperand && endsOperand);
}

/** Puts `[]` for each empty list that is a value. */
export function fillEmptyLists(source: string): string {
  return source.replaceAll(EMPTY_LIST, (mark, at) =>
    isValue(source.slice(Math.max(0, at - 80), at), source.slice(at + mark.length, at + 80)) ? "[]" : mark,
  );
}

/** The arguments of a `Run`. Keywords' own code shares the scope, so the call's name is one that they will not use. */
export function argumentsFor({ value, depth, log }: Pick<Subject, "value" | "depth" | "log">): string {
  return `${value}, ${depth}, $call${log ? `, ${log}` : ""}`;
}
