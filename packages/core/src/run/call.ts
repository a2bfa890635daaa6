import type { Context } from "../api/context.js";
import type { Application, WordingOptions } from "../api/issue.js";
import type { Key } from "../json/types.js";

/** Gives a subschema's verdict. `log` takes the evaluated keys, where they are wanted. */
export type Run = (instance: unknown, depth: number, call: Call, log?: Key[]) => boolean;

/**
 * The state of one call of a validator: its context, how deep it is, and the guard that keeps it from running away.
 * A guarded subschema counts `untilSample` down, and calls `watch` when that is used up.
 */
export interface Call {
  context: Context | undefined;
  /** How deep the interpreter is in the data. Generated functions pass it on as an argument, which is faster. */
  depth: number;
  untilSample: number;
  busy: boolean;
  /** Whether the guard has anything to forget. */
  remembers: boolean;
  readonly maxDepth: number;
  tooDeep(): never;
  /**
   * Starts a call: with this object, or with a new one if the validator is called from inside itself.
   * `from` is where a search for issues starts. As an array's callback, a method gets an index for `options`.
   */
  begin(options?: WordingOptions, from?: Application): Call;
  /** Must follow `begin`, also after an exception: the user may change the data before the next call. */
  end(): void;
  /** Calls `run`, or gives the verdict that it remembers. */
  watch(run: Run, instance: unknown, depth: number, log?: Key[]): boolean;
  /** Notes that a subschema on a reference loop is entered. Returns false if that closes the loop. */
  enter(subschema: unknown, instance: unknown, depth: number): boolean;
  leave(): void;
  /** Starts remembering at once, if work has been exponential before. For many runs over the same data. */
  expectRepeats(): void;
}

/**
 * Remembering every verdict would slow all data down, so the guard takes samples. Only when most samples repeat, as
 * they do in exponential work, does it remember verdicts, and then for a while.
 * Self-contained: standalone modules carry a copy.
 */
export function createCall(maxDepth: number, tooDeep: () => never): Call {
  const SAMPLE_INTERVAL = 500;
  const MIN_REPEATS = 16;
  const REMEMBERED = 2000;
  // A list stands for "valid, and these keys were evaluated"; `undefined` for a sample.
  const seen = new Map<Run, Map<unknown, Key[] | boolean | undefined>>();
  const entered: [unknown, unknown, number][] = [];
  let samples = 0;
  let repeats = 0;
  let leftToRemember = 0;
  let wasExponential = false;
  const call: Call = {
    context: undefined,
    depth: 0,
    untilSample: SAMPLE_INTERVAL,
    busy: false,
    remembers: false,
    maxDepth,
    tooDeep,
    begin(options) {
      const idle = this.busy ? createCall(maxDepth, tooDeep) : this;
      idle.busy = true;
      if (options && Object.hasOwn(options, "context")) idle.context = options.context;
      return idle;
    },
    end() {
      if (this.remembers) {
        seen.clear();
        entered.length = samples = repeats = leftToRemember = 0;
        this.untilSample = SAMPLE_INTERVAL;
        this.remembers = false;
      }
      this.busy = false;
      this.context = undefined;
    },
    watch(run, instance, depth, log) {
      if (depth > maxDepth) tooDeep();
      call.remembers = true;
      let verdicts = seen.get(run);
      if (!verdicts) {
        verdicts = new Map();
        seen.set(run, verdicts);
      }
      if (leftToRemember === 0) {
        samples++;
        if (verdicts.has(instance)) repeats++;
        else verdicts.set(instance, undefined);
        if (repeats < MIN_REPEATS || 2 * repeats < samples) {
          call.untilSample = SAMPLE_INTERVAL;
          return run(instance, depth, call, log);
        }
        samples = repeats = 0;
        leftToRemember = REMEMBERED;
        wasExponential = true;
      }
      leftToRemember--;
      let verdict = verdicts.get(instance);
      if (verdict === undefined || (verdict === true && log)) {
        const marks = log && [];
        // Enough for `run` to start without coming back here.
        call.untilSample = 1;
        verdict = run(instance, depth, call, marks) && (marks ? [...new Set(marks)] : true);
        verdicts.set(instance, verdict);
      }
      if (log && typeof verdict === "object") for (const key of verdict) log.push(key);
      return verdict !== false;
    },
    enter(subschema, instance, depth) {
      for (let index = entered.length - 1; index >= 0; index--) {
        const [other, value, level] = entered[index] as [unknown, unknown, number];
        if (level !== depth) break;
        if (other === subschema && Object.is(value, instance)) return false;
      }
      call.remembers = true;
      entered.push([subschema, instance, depth]);
      return true;
    },
    leave() {
      entered.pop();
    },
    expectRepeats() {
      if (!wasExponential) return;
      leftToRemember = REMEMBERED;
      call.untilSample = 0;
      call.remembers = true;
    },
  };
  return call;
}
