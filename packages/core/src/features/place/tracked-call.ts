import type { WordingOptions } from "../../api/issue.js";
import type { Key } from "../../json/types.js";
import { type Call, createCall, type Run } from "../../run/call.js";
import type { Place } from "./place.js";

/** A list in which a remembered part is one element, so that giving it again costs nothing. */
export type Nested<Item> = (Item | Nested<Item>)[];

/** The state of a call that knows where in the data it is. */
export interface TrackedCall<Pending = unknown> extends Call {
  /** `undefined` until the first tracked keyword runs, which is at the root. */
  place: Place | undefined;
  /** How many times a verdict has depended on the place. */
  placeReads: number;
  /** What the passing verdicts so far still wait for. Only asynchronous validation adds to it. */
  pending: Nested<Pending>;
}

interface Remembered {
  readonly valid: boolean;
  readonly evaluated: ReadonlySet<Key> | undefined;
  readonly pending: Nested<unknown>;
  readonly dependsOnPlace: boolean;
}

/** As in the kernel's guard, only samples are remembered until enough of them repeat. */
const SAMPLE_INTERVAL = 500;
const MIN_REPEATS = 16;

/** A call whose guard remembers a verdict under its place if it depended on that, and otherwise under its value. */
export function beginTracked<Pending>(
  { maxDepth, tooDeep }: Call,
  options: WordingOptions | undefined,
  place: Place | undefined,
): TrackedCall<Pending> {
  const memory = new Map<Run, Map<unknown, Remembered>>();
  let repeats = 0;

  function watch(run: Run, instance: unknown, depth: number, log?: Key[]): boolean {
    if (depth > maxDepth) tooDeep();
    const verdicts = memory.get(run) ?? new Map<unknown, Remembered>();
    memory.set(run, verdicts);
    let known = verdicts.get(instance) ?? (call.place && verdicts.get(call.place));
    if (known && !(log && known.valid && !known.evaluated)) repeats++;
    else {
      const { placeReads, pending } = call;
      const { length } = pending;
      const marks = log && [];
      call.untilSample = repeats < MIN_REPEATS ? SAMPLE_INTERVAL : 1;
      const valid = run(instance, depth, call, marks);
      const dependsOnPlace = call.placeReads > placeReads;
      known = { valid, evaluated: marks && new Set(marks), pending: pending.splice(length), dependsOnPlace };
      verdicts.set(dependsOnPlace ? call.place : instance, known);
    }
    if (known.dependsOnPlace) call.placeReads++;
    if (!known.valid) return false;
    if (log) for (const key of known.evaluated ?? []) log.push(key);
    if (known.pending.length > 0) call.pending.push(known.pending);
    return true;
  }

  const call: TrackedCall = Object.assign(createCall(maxDepth, tooDeep).begin(options), {
    place,
    placeReads: 0,
    pending: [],
    watch,
  });
  return call as TrackedCall<Pending>;
}
