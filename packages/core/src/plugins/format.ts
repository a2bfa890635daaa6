import type { StandardSchemaV1 } from "@standard-schema/spec";
import { isStandardSchema } from "./standard-schema.js";

type Check<T> = ((value: T) => boolean) | StandardSchemaV1;

/** The call that made a format's function, so that a standalone module can make it again. */
export interface FormatOrigin {
  readonly factory: (...args: never[]) => unknown;
  /** JSON values. */
  readonly args: readonly unknown[];
}

/** A test of strings or, in the long form, of the type that it names. */
export type Format =
  | Check<string>
  | RegExp
  | { readonly type: "string"; readonly validate: Check<string> | RegExp; readonly origin?: FormatOrigin }
  | { readonly type: "number"; readonly validate: Check<number>; readonly origin?: FormatOrigin };

/** A registered format, in one shape whichever way it was written. */
export interface ResolvedFormat {
  readonly name: string;
  readonly type: "string" | "number";
  /** May throw. Call it only with a value of `type`. */
  readonly test: (value: never) => unknown;
  /** What was registered: a function, a `RegExp` or a Standard Schema. */
  readonly source: object;
  readonly origin: FormatOrigin | undefined;
  /** Whether it asserts in dialects where formats are otherwise annotations. */
  readonly asserts: boolean;
}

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
