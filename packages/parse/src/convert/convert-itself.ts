// Conversions of a value as a whole: by keywords, and to the type that a plan wants.
import { type Primitive, Types, typeOf } from "@keywright/core/minimal";
import { type Convert, converterOf } from "../plan/part.js";
import { CONTAINERS, type Plan } from "../plan/plan.js";
import type { Coerce, TypeName } from "../values/coerce.js";
import { isContainer } from "../values/containers.js";
import type { Call } from "./call.js";
import { KeywordRun } from "./run-keyword.js";

const SCALARS = Types.boolean | Types.number | Types.string;

export function convertByKeywords(call: Call, plan: Plan, value: unknown): unknown {
  let result = value;
  for (const keyword of plan.converters) {
    if (!keyword.appliesTo(result)) continue;
    const converted = (converterOf(keyword) as Convert).call(keyword.object, result, call.context);
    if (converted === undefined || converted instanceof Promise) {
      const name = JSON.stringify(keyword.name);
      throw new TypeError(
        `The keyword ${name} must return a value from convert, not ${converted ? "a promise" : "undefined"}.`,
      );
    }
    result = converted;
  }
  if (Object.is(result, value)) return value;
  call.madeOptionalChange = true;
  call.madeContainer ||= isContainer(result);
  return result;
}

/** Whether `type`, `enum` and `const` admit the value. */
function fits(call: Call, { types, values, served }: Plan, value: unknown): boolean {
  if (!(types & typeOf(value)) || (values !== undefined && !values.has(value))) return false;
  return served.length === 0 || served.every((keyword) => new KeywordRun(call, keyword, value).valid);
}

const isListOf = (list: unknown, value: unknown): boolean =>
  Array.isArray(list) && list.length === 1 && list[0] === value;

/** In a list of objects, `"x"` would only be wrong one level further down. */
function suitsItems(plan: Plan, value: unknown): boolean {
  const type = typeOf(value);
  return (plan.items.at(0).admittedTypes & (type & CONTAINERS || SCALARS | type)) !== 0;
}

/** The value as the type that the plan wants; the value itself if it fits, or if nothing does. */
export function coerceFor(call: Call, plan: Plan, value: unknown, coerce: Coerce, makesLists: boolean): unknown {
  if (fits(call, plan, value)) return value;
  const { targets } = plan;
  for (let index = 0; index < targets.length; index++) {
    const type = targets[index] as TypeName;
    if (type === "array" && !makesLists) continue;
    const converted = coerce(value, type, plan.listedTypes);
    if (converted === undefined || !fits(call, plan, converted)) continue;
    if (!isContainer(converted)) return converted;
    if (!isListOf(converted, value)) call.madeContainer = true;
    else if (!suitsItems(plan, value)) continue;
    return converted;
  }
  return value;
}

/** Whether the value is one of `values`, or can be converted to one. */
export function isOrBecomesOneOf(value: unknown, values: ReadonlySet<Primitive>, coerce: Coerce | undefined): boolean {
  const becomes = (type: TypeName): boolean => values.has(coerce?.(value, type) as Primitive);
  return values.has(value as Primitive) || (["number", "boolean", "null", "string"] as const).some(becomes);
}
