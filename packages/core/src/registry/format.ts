import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { Format, ResolvedFormat } from "../api/format.js";
import { isStandardSchema } from "../api/standard-schema.js";
import { withoutPrototype } from "../json/types.js";

/** Self-contained: standalone modules carry a copy. */
export function toTest(check: object): (value: never) => unknown {
  if ("~standard" in check) {
    return (value: unknown): unknown => {
      const result = (check as StandardSchemaV1)["~standard"].validate(value);
      const passes = ({ issues }: { readonly issues?: unknown }): boolean => !issues;
      return "then" in result ? result.then(passes) : passes(result);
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
  const readsContext = !isCheck(format);
  const long = (readsContext ? format : { type: "string", validate: format }) as Extract<Format, { origin?: unknown }>;
  const { type, validate, origin } = long ?? {};
  const { async, throws = async ? [] : undefined } = withoutPrototype(long);
  const listsClasses = !throws || (Array.isArray(throws) && throws.every((Class) => Class?.prototype));
  if (!isCheck(validate) || (type !== "string" && type !== "number") || !listsClasses) {
    throw new TypeError(
      `The format "${name}" must be a function, a RegExp, a Standard Schema, or { type: "string" | "number", validate, throws?: [class] }.`,
    );
  }
  return { name, type, test: toTest(validate), source: validate, origin, asserts, readsContext, async, throws };
}
