// The core's hooks run their taps in a loop, where tapable generates code. Each script here runs on both.
import { createCompiler } from "@keywright/core/minimal";
import fc from "fast-check";
import { SyncHook, SyncWaterfallHook } from "tapable";
import { describe, expect, it } from "vitest";

const counterparts = {
  dialects: () => new SyncHook(["a"]),
  vocabularies: () => new SyncHook(["a"]),
  types: () => new SyncHook(["a"]),
  keywords: () => new SyncHook(["a", "b"]),
  formats: () => new SyncHook(["a", "b"]),
  params: () => new SyncWaterfallHook(["a", "b"]),
  message: () => new SyncWaterfallHook(["a", "b", "c"]),
  explain: () => new SyncWaterfallHook(["a"]),
  advice: () => new SyncWaterfallHook(["a", "b", "c"]),
};
const ARITY = { keywords: 2, formats: 2, params: 2, message: 3, advice: 3 };

const names = fc.constantFrom("a", "b", "c");
const tapOptions = fc.oneof(
  names,
  fc.record(
    { name: names, stage: fc.integer({ min: -1, max: 1 }), before: fc.oneof(names, fc.array(names)) },
    { requiredKeys: ["name"] },
  ),
);
const behaviours = fc.constantFrom("nothing", "nothing", "value", "null", "error", "falsy", "tap", "intercept", "call");
const events = fc.subarray(["call", "tap", "loop", "error", "result", "done", "register"]);
const steps = fc.oneof(
  { weight: 4, arbitrary: fc.tuple(fc.constant("tap"), tapOptions, behaviours) },
  { weight: 2, arbitrary: fc.tuple(fc.constant("intercept"), events) },
  { weight: 4, arbitrary: fc.tuple(fc.constantFrom("call", "callAsync", "promise")) },
  { weight: 2, arbitrary: fc.tuple(fc.constant("replace"), fc.boolean()) },
  fc.tuple(fc.constantFrom("tapAsync", "tapPromise", "withOptions", "isUsed"), tapOptions),
);

/** Everything that can be observed of a hook while the steps run. */
async function observe(hook, arity, script) {
  const log = [];
  const plain = (value) => (value instanceof Error ? `${value}` : value?.fn ? `tap ${value.name}` : value);
  const note = (...entry) => void log.push(entry.map(plain));
  const noting =
    (label) =>
    (...given) =>
      note(label, ...given);
  const args = ["x", "y", "z"].slice(0, arity);
  let nested = false;
  const act = {
    nothing() {},
    value: () => log.length,
    null: () => null,
    error() {
      throw new Error("from a tap");
    },
    falsy() {
      throw 0;
    },
    tap: () => hook.tap({ name: "added", stage: (log.length % 3) - 1 }, noting("added tap")),
    intercept: () => hook.intercept({ tap: noting("added interceptor"), done: noting("added interceptor") }),
    call() {
      if (nested) return;
      nested = true;
      note("nested call", hook.call(...args));
    },
  };
  const run = {
    tap: (options, behaviour) =>
      hook.tap(options, (...given) => {
        note("tap runs", behaviour, ...given);
        return act[behaviour]();
      }),
    intercept: (events) => hook.intercept(Object.fromEntries(events.map((event) => [event, noting(`on ${event}`)]))),
    replace(nests) {
      let waiting = nests;
      const register = (tap) => {
        if (waiting) {
          waiting = false;
          run.replace(false);
        }
        return { ...tap, name: `${tap.name}${+nests}` };
      };
      hook.intercept({ register });
    },
    call: () => hook.call(...args, "one too many"),
    callAsync: () => hook.callAsync(...args, noting("callback")),
    promise: () => hook.promise(...args).then(noting("resolved"), noting("rejected")),
    tapAsync: (options) => hook.tapAsync(options, noting("asynchronous tap")),
    tapPromise: (options) => hook.tapPromise(options, noting("asynchronous tap")),
    withOptions: (options) => hook.withOptions({ stage: -1 }).tap(options, noting("tap with options")),
    isUsed: () => hook.isUsed(),
  };
  for (const [step, ...rest] of script) {
    try {
      note(step, await run[step](...rest));
    } catch (error) {
      note(step, "throws", error);
    }
  }
  return [...log, hook.taps.map(({ name }) => name)];
}

it("each hook has a counterpart here", () => {
  expect(Object.keys(createCompiler().hooks)).toEqual(Object.keys(counterparts));
});

describe.each(Object.entries(counterparts))("hooks.%s", (name, counterpart) => {
  const arity = ARITY[name] ?? 1;

  it("behaves as tapable's hook", async () => {
    const agree = fc.asyncProperty(fc.array(steps, { minLength: 4, maxLength: 10 }), async (script) => {
      const expected = await observe(counterpart(), arity, script);
      expect(await observe(createCompiler().hooks[name], arity, script)).toEqual(expected);
    });
    await fc.assert(agree, { seed: name.length, numRuns: 40 });
  });

  it.each([
    ["an interceptor of call", (hook, fail) => hook.intercept({ call: fail })],
    ["an interceptor of tap", (hook, fail) => hook.intercept({ tap: fail })],
    ["an interceptor of the end", (hook, fail) => hook.intercept({ done: fail, result: fail })],
  ])("treats an exception from %s as tapable does", async (_, prepare) => {
    const script = [["tap", "a", "value"], ["intercept", ["error"]], ["call"], ["callAsync"], ["promise"]];
    const [own, expected] = [createCompiler().hooks[name], counterpart()].map((hook) => {
      prepare(hook, () => {
        throw new Error("from an interceptor");
      });
      return observe(hook, arity, script);
    });
    expect(await own).toEqual(await expected);
  });
});
