import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { Format, ResolvedFormat } from "../api/format.js";
import { isStandardSchema } from "../api/standard-schema.js";

/** Self-contained: standalone modules carry a copy. */
export function toTest(check: object): (value: never) => unknown {
  if ("~standard" in check) {
    return (value: unknown): unknown => {
      const result = (check as StandardSchemaV1)["~standard"].validate(value);
      return typeof (result as Promise<unknown>).then === "function"
        ? result
        : !(result as { issues?: unknown }).issues;
    };
  }
  if (!(check instanceof RegExp)) return check as (value: never) => unknown;
  // With `g` or `y`, `test` starts where the last call ended.
  const pattern = new RegExp(check);
  return (text: string): boolean => {
    pattern.lastIndex = 0;
    return pattern.test(text);
  };
}

function isCheck(value: unknown): value is object {
  return typeof value === "function" || value instanceof RegExp || isStandardSchema(value);
}

export function resolveFormat(name: string, format: Format, asserts: boolean): ResolvedFormat {
  const long = (isCheck(format) ? { type: "string", validate: format } : format) as Extract<
    Format,
    { origin?: unknown }
  >;
  if (!isCheck(long?.validate) || (long.type !== "string" && long.type !== "number")) {
    throw new TypeError(
      `The format "${name}" must be a function, a RegExp, a Standard Schema, or { type: "string" | "number", validate }.`,
    );
  }
  return { name, type: long.type, test: toTest(long.validate), source: long.validate, origin: long.origin, asserts };
}
