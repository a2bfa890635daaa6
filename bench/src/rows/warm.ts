import { type EngineName, ownEngines, peers } from "../engines.js";
import { Grid } from "../grid.js";
import { chooseEngines, chooseWorkloads, type Options } from "../options.js";
import { type Contest, race } from "../race.js";
import { type Section, type Target, times } from "../report.js";
import type { Workload } from "../workloads.js";

function contestOn(workload: Workload, { patience }: Options): Contest<EngineName> {
  return {
    title: `warm: ${workload.name}`,
    sampleMilliseconds: 12,
    prepare: (child, name) => child.call("prepareWarm", name, workload, patience),
    sample: (child, milliseconds) => child.call("sampleWarm", milliseconds),
    recheck: (child) => child.call("recheckWarm"),
  };
}

async function measure(suite: Workload["suite"], names: readonly EngineName[], options: Options): Promise<Grid> {
  const rows = [];
  for (const workload of names.length > 0 ? chooseWorkloads(options, suite) : []) {
    rows.push({ workload, outcomes: await race(contestOn(workload, options), names, options) });
  }
  return new Grid(names, rows);
}

function worstWorkload(grid: Grid): Pick<Target, "result" | "met"> {
  const ratios = grid.ratios("keywright", "best peer");
  const worst = Math.min(...ratios.filter(Number.isFinite));
  if (grid.failedBy("keywright").length > 0 || worst === Infinity) return grid.judge("keywright", [["best peer", 0.9]]);
  return { result: `${times(worst)} on ${grid.rows[ratios.indexOf(worst)]?.workload.name}`, met: worst >= 0.9 };
}

export async function warm(options: Options): Promise<Section> {
  const names = chooseEngines(options, [...ownEngines, ...peers, "ata-interpreted", "walk"]);
  const run = (suite: "config" | "classic"): Promise<Grid> =>
    measure(suite, (options.suites?.includes(suite) ?? true) ? names : [], options);
  const config = await run("config");
  const classic = await run("classic");
  const both = new Grid(names, [...config.rows, ...classic.rows]);
  const suites = Object.entries({ config, classic }).filter(([, grid]) => grid.rows.length > 0);
  return {
    targets: [
      { measure: "warm `isValid`, config", goal: "4× best peer", ...config.judge("keywright", [["best peer", 4]]) },
      {
        measure: "warm `isValid`, classic",
        goal: "2.5× best peer",
        ...classic.judge("keywright", [["best peer", 2.5]]),
      },
      { measure: "warm `isValid`, worst workload", goal: "0.9× best peer", ...worstWorkload(both) },
      {
        measure: "warm `validate`, valid data",
        goal: "within 10% of `isValid` (0.91×)",
        ...both.judge("validate", [["keywright", 1 / 1.1]]),
      },
      {
        measure: "warm, interpreted, config",
        goal: "faster than ata interpreted and Ajv",
        ...config.judge("interpreted", [
          ["ata-interpreted", 1],
          ["ajv", 1],
        ]),
      },
      { measure: "Ajv class, warm, config", goal: "4× Ajv", ...config.judge("ajv-class", [["ajv", 4]]) },
    ],
    tables: suites.map(([suite, grid]) => grid.table(`Warm, ${suite}: one pass over all documents`, ["best peer"])),
    panels: suites.map(([suite, grid]) => grid.panel(`Warm, ${suite} workloads`, ["validate"])),
  };
}

export async function formats(options: Options): Promise<Section> {
  const grid = await measure("formats", chooseEngines(options, ["keywright", "ajv"]), options);
  return {
    targets: grid.rows.map((row) => ({
      measure: `format \`${row.workload.name}\``,
      goal: "no slower than ajv-formats",
      ...new Grid(grid.names, [row]).judge("keywright", [["ajv", 1]]),
    })),
    tables: grid.rows.length > 0 ? [grid.table("Formats: 1,000 valid strings", ["ajv"])] : [],
  };
}
