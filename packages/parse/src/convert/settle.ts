import { shareEqualParts } from "../values/changes.js";
import { withoutEmpty } from "../values/empty.js";
import type { Call } from "./call.js";
import { type Extent, Pass, type Task } from "./pass.js";

export interface Outcome {
  readonly valid: boolean;
  readonly value: unknown;
}

/** A default can decide a condition that brings further defaults. Changes that go on for longer would never end. */
const MAX_ROUNDS = 32;
const MAX_INVALID_ROUNDS = 2;

function attempt(call: Call, before: Outcome, task: Task, extent: Extent): Outcome {
  let value = new Pass(call, task, extent).convertData(before.value);
  if (call.settings.removeUnknown === "all") value = new Pass(call, "strip", extent).convertData(value);
  return value === before.value && !call.compiled.async ? before : { value, valid: call.isValid(value) };
}

/** Converts the data once. The cheapest way is tried first, and is right if its result is valid. */
function convert(call: Call, before: Outcome): Outcome {
  const { value: data } = before;
  const { coerce, removeUnknown } = call.settings;
  const { async } = call.compiled;
  const task = coerce || removeUnknown ? "convert" : "fill";
  call.madeOptionalChange = false;
  let after = attempt(call, before, before.valid && !async ? "fill" : task, "all");
  if (after.valid || !call.madeOptionalChange) return after;
  call.unsettled = true;
  after = attempt(call, before, task, "harmless");
  if (after.valid) return after;
  return before.valid || (async && call.isValid(data)) ? { value: data, valid: true } : after;
}

/** Converts until nothing changes. If that does not come, the first valid value is the result, as it would be again. */
function convertFully(call: Call, data: unknown): Outcome {
  const { async } = call.compiled;
  // Asynchronous checks are spared the data as it came, as long as the converted data is valid.
  let outcome: Outcome = { value: data, valid: !async && call.isValid(data) };
  let firstValid = outcome;
  for (let round = 0; round < (outcome.valid ? MAX_ROUNDS : MAX_INVALID_ROUNDS); round++) {
    call.unsettled = call.path !== undefined;
    call.makesLists = outcome.valid || round === 0;
    const { valid, value } = convert(call, outcome);
    // What a failing branch has removed must not help another branch in the next round.
    if (!call.unsettled || (!valid && call.guessed)) return { valid, value };
    const next = { valid, value: shareEqualParts(outcome.value, value) };
    if (Object.is(next.value, outcome.value)) return next;
    if (valid && !outcome.valid) [firstValid, round] = [next, -1];
    outcome = next;
  }
  if (!outcome.valid) return outcome;
  return async && call.isValid(data) ? { value: data, valid: true } : firstValid;
}

/** The converted data and its verdict. Converting a valid result again changes nothing. */
export function settle(call: Call, data: unknown): Outcome {
  if (!call.settings.emptyAsAbsent) return convertFully(call, data);
  const { maxDepth } = call.compiled.limits;
  const present = withoutEmpty(data, maxDepth);
  let outcome = convertFully(call, present);
  // A keyword may make a value empty, as trimming does. And a default may be empty, so that it is filled in again.
  for (let round = 0; round < MAX_ROUNDS && outcome.value !== present; round++) {
    const left = withoutEmpty(outcome.value, maxDepth);
    if (left === outcome.value || (!outcome.valid && call.guessed)) break;
    const next = convertFully(call, left);
    if (Object.is(shareEqualParts(outcome.value, next.value), outcome.value)) break;
    outcome = next;
  }
  return { valid: outcome.valid, value: shareEqualParts(data, outcome.value) };
}
