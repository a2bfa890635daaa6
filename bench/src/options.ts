import { parseArgs } from "node:util";
import { type EngineName, engines } from "./engines.js";
import { shapes } from "./shapes.js";
import type { Patience } from "./worker/timing.js";
import { listWorkloads, type Workload } from "./workloads.js";

export const rowNames = [
  "warm",
  "cold",
  "fresh",
  "invalid",
  "formats",
  "parse",
  "fastify",
  "import",
  "size",
  "heap",
  "scaling",
] as const;

export type RowName = (typeof rowNames)[number];

export interface Options {
  readonly rows: readonly RowName[];
  readonly suites: readonly ("config" | "classic")[] | undefined;
  readonly workloads: readonly string[] | undefined;
  readonly engines: readonly EngineName[] | undefined;
  readonly rounds: number;
  readonly patience: Patience;
  readonly quick: boolean;
  readonly nodeFlags: readonly string[];
  readonly write: boolean;
  readonly help: boolean;
}

export const usage = `Usage: pnpm bench [ROW...] [OPTION...]

Rows (default: all): ${rowNames.join(", ")}

  --suite config,classic  suites for warm (default: both), cold and fresh (default: config)
  --workloads A,B         workloads, formats, query parsers or scaling shapes, by name
  --engines A,B           ${Object.keys(engines).join(", ")}
  --rounds N              timed rounds (default: 21; fresh and fastify's start take a third of them)
  --calm MS               warm means at least this long without new machine code (default: 1000)
  --quick                 5 rounds, --calm 200, a quarter of invalid's schemas, a fifth of heap's
  --node-flag=FLAG        a flag for the measuring processes, such as --cpu-prof; may be repeated
  --write                 rewrite the figures in docs/performance.md and docs/performance.svg`;

function oneOf<T extends string>(kind: string, names: readonly string[], known: readonly T[]): T[] {
  const unknown = names.find((name) => !known.includes(name as T));
  if (unknown !== undefined) throw new Error(`Unknown ${kind} "${unknown}". Choose from: ${known.join(", ")}`);
  return known.filter((name) => names.includes(name));
}

function count(flag: string, text: string | undefined, fallback: number): number {
  if (text === undefined) return fallback;
  if (!/^[1-9]\d*$/.test(text)) throw new Error(`${flag} takes a positive whole number, not "${text}"`);
  return Number(text);
}

export function parseOptions(args: string[]): Options {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      suite: { type: "string" },
      workloads: { type: "string" },
      engines: { type: "string" },
      rounds: { type: "string" },
      calm: { type: "string" },
      quick: { type: "boolean", default: false },
      "node-flag": { type: "string", multiple: true, default: [] },
      write: { type: "boolean", default: false },
      help: { type: "boolean", short: "h", default: false },
    },
  });
  const { quick, write, help } = values;
  if (write && (positionals.length > 0 || values.suite || values.workloads || values.engines || quick)) {
    throw new Error("--write needs a whole run: leave out the rows, the filters and --quick");
  }
  const listed = <T extends string>(kind: string, text: string | undefined, known: readonly T[]): T[] | undefined =>
    text === undefined ? undefined : oneOf(kind, text.split(","), known);
  const workloads = (["config", "classic", "formats", "query"] as const).flatMap(listWorkloads).map(({ name }) => name);
  const calm = count("--calm", values.calm, quick ? 200 : 1000);
  return {
    rows: positionals.length > 0 ? oneOf("row", positionals, rowNames) : rowNames,
    suites: listed("suite", values.suite, ["config", "classic"] as const),
    workloads: listed("workload", values.workloads, [...workloads, ...Object.keys(shapes)]),
    engines: listed("engine", values.engines, Object.keys(engines) as EngineName[]),
    rounds: count("--rounds", values.rounds, quick ? 5 : 21),
    patience: { calm, limit: 5000 + calm * 10 },
    quick,
    nodeFlags: values["node-flag"],
    write,
    help,
  };
}

export function chooseWorkloads(options: Options, suite: Workload["suite"]): Workload[] {
  return listWorkloads(suite).filter(({ name }) => options.workloads?.includes(name) ?? true);
}

export function chooseEngines<Name extends EngineName>(
  options: Options,
  possible: readonly Name[],
  usual: readonly EngineName[] = possible,
): Name[] {
  return possible.filter((name) => (options.engines ?? usual).includes(name));
}
