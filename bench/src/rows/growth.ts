// How memory and time grow: with the number of schemas compiled, and with the size of data and schema.
import { withChild } from "../child.js";
import type { Options } from "../options.js";
import { reasonOf } from "../outcome.js";
import { warmFlags } from "../race.js";
import { duration, failedTarget, progress, type Section, size, type Target, times } from "../report.js";
import { type Shape, shapes } from "../shapes.js";
import type { Cost } from "../worker/scaling.js";

/** V8's cache of compiled source would hide the cost of generating code, and would keep dropped code for a while. */
const flags = ["--expose-gc", "--no-compilation-cache"];

/** Linear growth gives 10 and quadratic 100. The margin is for processor caches and the garbage collector. */
const mostGrowth = 20;

/** Below this, the bytes counted are mostly those of the counting. */
const noiseBytes = 8000;

export async function heap(options: Options): Promise<Section> {
  const count = options.quick ? 20_000 : 100_000;
  const measure = `${count.toLocaleString("en")} schemas compiled and dropped`;
  const goal = "flat heap: under 1 MB of growth";
  progress("heap");
  try {
    const readings = await withChild([...flags, ...options.nodeFlags], (child) => child.call("watchHeap", count));
    const growth = (readings.at(-1)?.bytes ?? Number.NaN) - (readings[0]?.bytes ?? Number.NaN);
    const head = ["Schemas", ...readings.map(({ schemas }) => schemas.toLocaleString("en"))];
    const rows = [["Heap in use", ...readings.map(({ bytes }) => size(bytes))]];
    return {
      targets: [{ measure, goal, result: `${growth < 0 ? "" : "+"}${size(growth)}`, met: growth < 1e6 }],
      tables: [{ title: "Heap, with one compiler", head, rows }],
    };
  } catch (error) {
    return { targets: [failedTarget(measure, goal, reasonOf(error))], tables: [] };
  }
}

interface Scaled {
  readonly name: string;
  readonly shape: Shape;
  readonly costs: readonly Cost[];
  readonly failure?: string;
}

function growthOf({ costs: [small, large] }: Scaled, kind: keyof Cost): number {
  if (!small || !large) return Number.NaN;
  const floor = kind === "bytes" ? noiseBytes : 0;
  return Math.max(large[kind], floor) / Math.max(small[kind], floor);
}

function judge(grows: Shape["grows"], all: readonly Scaled[]): Target[] {
  const measure = `ten times the ${grows}`;
  const goal = `about 10× the cost: ${mostGrowth}× at most`;
  const results = all.filter(({ shape }) => shape.grows === grows);
  if (results.length === 0) return [];
  const failed = results.filter(({ failure }) => failure !== undefined);
  if (failed.length > 0) return [failedTarget(measure, goal, `${failed.length} of ${results.length} shapes`)];
  const worst = (kind: keyof Cost): number => Math.max(...results.map((result) => growthOf(result, kind)));
  const result = `at worst ${times(worst("time"))} time, ${times(worst("bytes"))} memory`;
  return [{ measure, goal, result, met: Math.max(worst("time"), worst("bytes")) <= mostGrowth }];
}

function rowOf(result: Scaled): string[] {
  const { name, shape, costs, failure } = result;
  const start = [name, shape.grows, `${shape.size} → ${shape.size * 10}`];
  if (failure !== undefined) return [...start, "fails"];
  const allocates = costs.some(({ bytes }) => bytes > noiseBytes);
  return [
    ...start,
    costs.map(({ time }) => duration(time)).join(" → "),
    times(growthOf(result, "time")),
    allocates ? costs.map(({ bytes }) => size(bytes)).join(" → ") : `under ${size(noiseBytes)}`,
    allocates ? times(growthOf(result, "bytes")) : "–",
  ];
}

export async function scaling(options: Options): Promise<Section> {
  const results: Scaled[] = [];
  for (const [name, shape] of Object.entries(shapes)) {
    if (options.workloads && !options.workloads.includes(name)) continue;
    progress(`scaling: ${name}`);
    const { calm } = options.patience;
    const measured = await withChild([...warmFlags, ...flags, ...options.nodeFlags], (child) =>
      child.call("measureShape", name, options.rounds, { calm: calm / 2, limit: calm * 2 }).then(
        (costs) => ({ costs }),
        (error) => ({ costs: [], failure: reasonOf(error) }),
      ),
    );
    results.push({ name, shape, ...measured });
  }
  const table = {
    title: "Ten times the size",
    head: ["Shape", "Grows", "Size", "Time", "Growth", "Allocated", "Growth"],
    rows: results.map(rowOf),
    notes: results.flatMap(({ name, failure }) => (failure === undefined ? [] : `${name} fails: \`${failure}\``)),
  };
  return {
    targets: [...judge("data", results), ...judge("schema", results)],
    tables: results.length > 0 ? [table] : [],
  };
}
