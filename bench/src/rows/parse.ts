import { withChild } from "../child.js";
import { Grid, type Outcomes } from "../grid.js";
import { chooseEngines, chooseWorkloads, type Options } from "../options.js";
import { reasonOf } from "../outcome.js";
import { type Contest, race } from "../race.js";
import { type Section, type Table, type Target, times } from "../report.js";
import type { ParserName, Refusal } from "../worker/parse.js";
import { readWorkload, type Workload } from "../workloads.js";

/** The most that a query may take, in multiples of Ajv's time. */
const queryAllowance = 2;

function contestOn(workload: Workload, leftOut: readonly number[], { patience }: Options): Contest<ParserName> {
  return {
    title: `parse: ${workload.name}`,
    // Long enough that no round escapes the collection of its garbage.
    sampleMilliseconds: 50,
    prepare: (child, name) => child.call("prepareParse", name, workload, leftOut, patience),
    sample: (child, milliseconds) => child.call("sampleParse", milliseconds),
    recheck: (child) => child.call("recheckParse"),
  };
}

/** In a process that is not timed, so that these documents leave no trace in what V8 optimises for. */
function refusalsOf(name: ParserName, workload: Workload): Promise<Refusal[]> {
  return withChild([], (child) => child.call("screenParse", name, workload));
}

function describe(refusals: readonly Refusal[], workload: Workload): string {
  const thrown = refusals.find((refusal) => refusal.thrown !== undefined)?.thrown;
  const count = `${refusals.length} of ${readWorkload(workload).valid.length} valid documents of ${workload.name}`;
  return thrown === undefined ? `rejects ${count}` : `throws on or rejects ${count} (${thrown})`;
}

/**
 * Ajv stops early on a document that it refuses, so no engine is timed on those. Keywright's parser must accept them
 * all. The class converts by Ajv's rules, so it must accept only those that are timed.
 */
async function measureOne(
  workload: Workload,
  names: readonly ParserName[],
  options: Options,
): Promise<{ workload: Workload; outcomes: Outcomes; note: string | undefined }> {
  const failures: Outcomes = {};
  let refusals: Refusal[] = [];
  try {
    // Whatever the filters, so that Keywright's documents are always the same.
    refusals = await refusalsOf("ajv", workload);
  } catch (error) {
    failures.ajv = { failure: reasonOf(error) };
  }
  if (names.includes("keywright")) {
    const failure = await refusalsOf("keywright", workload).then(
      (own) => (own.length > 0 ? describe(own, workload) : undefined),
      reasonOf,
    );
    if (failure !== undefined) failures.keywright = { failure };
  }
  const leftOut = refusals.map(({ index }) => index);
  const runners = names.filter((name) => !failures[name]);
  const outcomes = { ...failures, ...(await race(contestOn(workload, leftOut, options), runners, options)) };
  const note = refusals.length > 0 ? `ajv ${describe(refusals, workload)}; all are timed on the rest.` : undefined;
  return { workload, outcomes, note };
}

async function measure(
  suite: "config" | "query",
  title: string,
  options: Options,
): Promise<{ grid: Grid; tables: Table[] }> {
  const names = chooseEngines<ParserName>(
    options,
    suite === "config" ? ["keywright", "ajv-class", "ajv"] : ["keywright", "ajv"],
  );
  const rows = [];
  for (const workload of names.length > 0 ? chooseWorkloads(options, suite) : []) {
    rows.push(await measureOne(workload, names, options));
  }
  const grid = new Grid(names, rows);
  if (rows.length === 0) return { grid, tables: [] };
  const table = grid.table(title, ["ajv"]);
  return { grid, tables: [{ ...table, notes: [...rows.flatMap(({ note }) => note ?? []), ...(table.notes ?? [])] }] };
}

function worstQueryParser(grid: Grid): Pick<Target, "result" | "met"> {
  const least = 1 / queryAllowance;
  const ratios = grid.ratios("keywright", "ajv");
  const worst = Math.min(...ratios.filter(Number.isFinite));
  if (grid.failedBy("keywright").length > 0 || worst === Infinity) return grid.judge("keywright", [["ajv", least]]);
  const { name } = grid.rows[ratios.indexOf(worst)]?.workload ?? {};
  return { result: `${times(worst)} Ajv at worst, after \`${name}\``, met: worst >= least };
}

export async function parse(options: Options): Promise<Section> {
  const config = await measure("config", "Parse, config: one pass over freshly parsed documents", options);
  const query = await measure("query", "Parse, query string: 1,000 queries of five fields", options);
  return {
    targets: [
      { measure: "`parse`, config", goal: "faster than Ajv", ...config.grid.judge("keywright", [["ajv", 1]]) },
      { measure: "`parse`, query string", goal: "at most twice Ajv's time (0.5×)", ...worstQueryParser(query.grid) },
      {
        measure: "Ajv class, converting in place, config",
        goal: "faster than Ajv",
        ...config.grid.judge("ajv-class", [["ajv", 1]]),
      },
    ],
    tables: [...config.tables, ...query.tables],
  };
}
