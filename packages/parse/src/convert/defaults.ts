import type { Key } from "@keywright/core/minimal";
import type { FilledDefault, Plan } from "../plan/plan.js";
import { deepCopy, sizeOf } from "../values/containers.js";
import { withoutEmpty } from "../values/empty.js";
import { defaultTooLarge } from "../values/limits.js";
import type { Call, OpenDefault } from "./call.js";

/** Fills in the defaults inside a value. */
export type Fill = (call: Call, plan: Plan, value: unknown) => unknown;

const PASSED_OVER: FilledDefault = { value: undefined, unsettled: false };

/** The first of the plan's defaults that it accepts, once the defaults inside are filled in. */
function firstAccepted(call: Call, plan: Plan, fill: Fill): FilledDefault {
  const { maxDepth, maxSubschemas } = call.compiled.limits;
  for (const subschema of plan.defaults) {
    const written = call.planner.parts.defaultOf(subschema);
    if (sizeOf(written) === Number.POSITIVE_INFINITY) continue;
    const before = call.unsettled;
    call.unsettled = false;
    const value = fill(call, plan, call.settings.emptyAsAbsent ? withoutEmpty(written, maxDepth) : written);
    const { unsettled } = call;
    call.unsettled = before;
    if (sizeOf(value) > maxSubschemas) defaultTooLarge(subschema.location, maxSubschemas);
    if (call.passes(plan, value)) return { value, unsettled };
  }
  return PASSED_OVER;
}

/**
 * A default that would contain itself is passed over, with all the others on its cycle. Cutting it off at some depth
 * would not do, since parsing the result would add a level. The cycles are found by Tarjan's algorithm, so that the
 * outcome does not depend on which default is asked for first.
 */
function workOut(call: Call, plan: Plan, fill: Fill): FilledDefault {
  call.openDefaults ??= [];
  const { openDefaults: open, innermostDefault: outer } = call;
  let position = open.findIndex((one) => one.plan === plan);
  if (position < 0) {
    const entry: OpenDefault = { plan, reaches: Number.POSITIVE_INFINITY };
    position = open.push(entry) - 1;
    call.innermostDefault = entry;
    const filled = firstAccepted(call, plan, fill);
    call.innermostDefault = outer;
    if (entry.reaches >= position) {
      const result = entry.reaches === position ? PASSED_OVER : filled;
      for (const closed of open.splice(position)) remember(call, closed.plan, result);
      return result;
    }
    position = entry.reaches;
  }
  if (outer) outer.reaches = Math.min(outer.reaches, position);
  return PASSED_OVER;
}

// Apart from `defaultFor`, which would otherwise prepare this closure for each default that it already knows.
const workOutAt = (call: Call, plan: Plan, key: Key, fill: Fill): FilledDefault =>
  call.at(key, () => workOut(call, plan, fill));

const dependsOnCall = ({ context, path }: Call): boolean => context !== undefined || path !== undefined;

function remember(call: Call, plan: Plan, filled: FilledDefault): void {
  if (dependsOnCall(call)) call.defaults = (call.defaults ?? new Map()).set(plan, filled);
  else plan.filledDefault = filled;
}

/** The default for an absent child, or `undefined`. */
export function defaultFor(call: Call, plan: Plan, key: Key, fill: Fill): unknown {
  const isOutermost = call.innermostDefault === undefined;
  if (isOutermost && call.path) call.defaults = undefined;
  const known = dependsOnCall(call) ? call.defaults?.get(plan) : plan.filledDefault;
  const { value, unsettled } = known ?? workOutAt(call, plan, key, fill);
  if (value === undefined) return undefined;
  call.madeOptionalChange = true;
  call.unsettled ||= unsettled;
  // The outermost copy takes in the inner ones, after its size is known to be within bounds.
  return isOutermost && typeof value === "object" ? deepCopy(value) : value;
}
