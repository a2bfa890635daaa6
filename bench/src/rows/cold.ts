import { Child, withChild } from "../child.js";
import type { EngineName } from "../engines.js";
import { Grid } from "../grid.js";
import { chooseEngines, chooseWorkloads, type Options } from "../options.js";
import { type Outcome, reasonOf } from "../outcome.js";
import { progress, type Section } from "../report.js";
import { median, rotate } from "../statistics.js";
import { listWorkloads, type Workload } from "../workloads.js";

const contenders: readonly EngineName[] = [
  "keywright",
  "ajv-class",
  "ajv",
  "ata",
  "ata-cached",
  "tjs",
  "typebox",
  "cfworker",
];

const preludeRounds = 3;

type Sample = (name: EngineName, workloads: readonly Workload[]) => Promise<Outcome[]>;

function combine(rounds: readonly (Outcome | undefined)[]): Outcome {
  const failed = rounds.find((outcome) => outcome?.failure !== undefined);
  return failed ?? { time: median(rounds.flatMap((outcome) => outcome?.time ?? [])) };
}

async function race(
  names: readonly EngineName[],
  workloads: readonly Workload[],
  rounds: number,
  sample: Sample,
): Promise<Grid["rows"]> {
  const runners = names.map((name) => ({ name, samples: [] as Outcome[][] }));
  for (let round = 0; round < rounds; round++) {
    for (const { name, samples } of rotate(runners, round)) {
      progress(`cold: round ${round + 1}, ${name}`);
      samples.push(await sample(name, workloads).catch((error) => workloads.map(() => ({ failure: reasonOf(error) }))));
    }
  }
  return workloads.map((workload, index) => ({
    workload,
    outcomes: Object.fromEntries(runners.map(({ name, samples }) => [name, combine(samples.map((all) => all[index]))])),
  }));
}

const workloadsOf = (options: Options): Workload[] =>
  (options.suites ?? ["config"]).flatMap((suite) => chooseWorkloads(options, suite));

export async function cold(options: Options): Promise<Section> {
  const names = chooseEngines(options, contenders);
  const workloads = workloadsOf(options);
  if (names.length === 0 || workloads.length === 0) return { targets: [], tables: [] };
  const children = new Map<EngineName, Child>();
  const sample: Sample = (name, chosen) => {
    const child = children.get(name) ?? new Child(options.nodeFlags);
    children.set(name, child);
    return child.call("sampleCold", name, chosen);
  };
  // The whole suite whatever the filters, so that every process has the same past.
  await race(names, listWorkloads("config"), preludeRounds, sample);
  const grid = new Grid(names, await race(names, workloads, options.rounds, sample));
  for (const child of children.values()) await child.close();
  const config = new Grid(
    names,
    grid.rows.filter(({ workload }) => workload.suite === "config"),
  );
  const verdict = config.judge("keywright", [
    ["ajv", 12],
    ["ata", 1.5],
  ]);
  return {
    targets: [
      { measure: "cold, config", goal: "12× Ajv, 1.5× ata", ...verdict },
      { measure: "Ajv class, cold", goal: "10× Ajv", ...config.judge("ajv-class", [["ajv", 10]]) },
    ],
    tables: [grid.table("Cold: new compiler, compile, first document", ["ajv", "ata"])],
    panels: [config.panel("Cold, config workloads (only Keywright and Ajv check the schema)", ["ata-cached"])],
  };
}

export async function fresh(options: Options): Promise<Section> {
  const names = chooseEngines(options, contenders, ["keywright", "ajv", "ata"]);
  const sample: Sample = (name, chosen) =>
    withChild(options.nodeFlags, (child) => child.call("sampleCold", name, chosen));
  const rows = [];
  for (const workload of names.length > 0 ? workloadsOf(options) : []) {
    rows.push(...(await race(names, [workload], Math.ceil(options.rounds / 3), sample)));
  }
  const title = "Cold, as the first compile of a new process, import excluded";
  return { targets: [], tables: rows.length > 0 ? [new Grid(names, rows).table(title, ["ajv", "ata"])] : [] };
}
