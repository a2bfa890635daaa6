// The child process: does one task at a time, when asked, and is idle in between.
import { reasonOf } from "../outcome.js";
import { sampleCold } from "./cold.js";
import { listen, startApp } from "./fastify.js";
import { watchHeap } from "./heap.js";
import { prepareInvalid, sampleInvalid } from "./invalid.js";
import { prepareParse, recheckParse, sampleParse, screenParse } from "./parse.js";
import { measureShape } from "./scaling.js";
import { prepareWarm, recheckWarm, sampleWarm } from "./warm.js";

const tasks = {
  prepareWarm,
  sampleWarm,
  recheckWarm,
  sampleCold,
  prepareInvalid,
  sampleInvalid,
  screenParse,
  prepareParse,
  sampleParse,
  recheckParse,
  startApp,
  listen,
  watchHeap,
  measureShape,
};

export type Tasks = typeof tasks;

process.on("message", async ({ task, args }: { task: keyof Tasks; args: unknown[] }) => {
  try {
    process.send?.({ value: await Reflect.apply(tasks[task], undefined, args) });
  } catch (error) {
    process.send?.({ failure: reasonOf(error) });
  }
});
