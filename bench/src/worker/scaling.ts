import { GCProfiler, getHeapStatistics } from "node:v8";
import { shapes } from "../shapes.js";
import { median, sum } from "../statistics.js";
import { callsIn, collectGarbage, type Patience, settle, timeCalls } from "./timing.js";

export interface Cost {
  readonly time: number;
  /** Allocated, whether kept or not. */
  readonly bytes: number;
}

function allocatedBy(action: () => void): number {
  const profiler = new GCProfiler();
  profiler.start();
  const before = getHeapStatistics().used_heap_size;
  action();
  const after = getHeapStatistics().used_heap_size;
  const freed = profiler
    .stop()
    .statistics.map((run) => run.beforeGC.heapStatistics.usedHeapSize - run.afterGC.heapStatistics.usedHeapSize);
  return after - before + sum(freed);
}

async function actionOf(name: string, factor: number): Promise<() => void> {
  const shape = shapes[name];
  if (!shape) throw new Error(`No shape named ${name}`);
  const { createCompiler } = await import("keywright");
  const size = shape.size * factor;
  const [schema, instance] = JSON.parse(JSON.stringify(shape.make(size)));
  // Generated from the first call, so that the cost of generating code is counted and both sizes run alike.
  const compiler = createCompiler({ engine: "generated", limits: { maxErrors: 1_000_000 } });
  const compiled = shape.grows === "data" ? compiler.compile(schema) : undefined;
  return () => {
    const { errors } = (compiled ?? compiler.compile(schema)).validate(instance);
    if (errors.length !== (shape.invalid ? size : 0)) throw new Error(`finds ${errors.length} issues`);
    for (const issue of errors) if (!issue.instanceLocation || !issue.message) throw new Error("gives an empty issue");
  };
}

/** The cost of a shape at its size and at ten times that, in alternating rounds. */
export async function measureShape(name: string, rounds: number, patience: Patience): Promise<Cost[]> {
  const actions = [await actionOf(name, 1), await actionOf(name, 10)];
  const sizes = actions.map((action) => ({ action, ...settle(action, patience), times: [] as number[] }));
  collectGarbage();
  for (let round = 0; round < rounds; round++) {
    for (const { action, estimate, times } of sizes) times.push(timeCalls(action, callsIn(10, estimate)));
  }
  return sizes.map(({ action, times }) => ({
    time: median(times),
    bytes: median([allocatedBy(action), allocatedBy(action), allocatedBy(action)]),
  }));
}
