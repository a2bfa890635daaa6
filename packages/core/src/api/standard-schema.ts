import type { StandardSchemaV1 } from "@standard-schema/spec";

export function isStandardSchema(value: unknown): value is StandardSchemaV1 {
  return Object(value) === value && "~standard" in (value as object);
}

export function isPromise(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === "function";
}

/**
 * Reads what a keyword or a format returned as a verdict.
 * Self-contained: standalone modules carry a copy.
 */
export function toVerdict(result: unknown, name: string): boolean {
  if (typeof (result as PromiseLike<unknown> | undefined)?.then !== "function") return Boolean(result);
  // The error below is the report; a later rejection must not also end the process.
  (result as PromiseLike<unknown>).then(undefined, Boolean);
  throw new TypeError(`${JSON.stringify(name)} returned a promise, but validation is synchronous.`);
}
