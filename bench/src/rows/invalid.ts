import { Child } from "../child.js";
import { chooseEngines, type Options } from "../options.js";
import { reasonOf } from "../outcome.js";
import { warmFlags } from "../race.js";
import { duration, failedTarget, progress, type Section, type Target, times } from "../report.js";
import { geometricMean, medianByPosition, rotate, speedup, sum } from "../statistics.js";
import type { Group, Reader } from "../worker/invalid.js";

const measure = "invalid data, reading every issue";
const goal = "faster than Ajv with `allErrors`";

const labels: Record<Reader, string> = {
  errors: "Keywright, `errors`",
  branches: "Keywright, `errors` and their `branches`",
  "ajv-class": "Keywright Ajv class, `allErrors`",
  ajv: "Ajv, `allErrors`",
};

interface Runner {
  readonly reader: Reader;
  readonly child: Child;
  readonly samples: number[][];
  groups: Group[];
}

function timesOf(runners: readonly Runner[], reader: Reader): number[] {
  return medianByPosition(runners.find((runner) => runner.reader === reader)?.samples ?? []);
}

/** Compares a reader with Ajv. `more` ends the result. */
function judge(runners: readonly Runner[], reader: Reader, measure: string, more = ""): Target {
  const groups = runners.find((runner) => runner.reader === reader)?.groups ?? [];
  const failed = groups.filter(({ failure }) => failure !== undefined).length;
  if (failed > 0) return failedTarget(measure, goal, `${failed} schemas`);
  const [own, ajv] = [timesOf(runners, reader), timesOf(runners, "ajv")];
  const { ratio: perSchema, pairs } = speedup(own, ajv);
  if (pairs === 0) return { measure, goal, result: "–", met: undefined };
  const whole = sum(ajv) / sum(own);
  const result = `${times(whole)} Ajv on the whole file; ${times(perSchema)} per schema${more}`;
  return { measure, goal, result, met: whole > 1 };
}

function report(runners: readonly Runner[], shared: readonly string[]): Section {
  const ajv = timesOf(runners, "ajv");
  const rows = runners.map(({ reader, groups }) => {
    const own = timesOf(runners, reader);
    const issues = sum(groups.filter(({ name }) => shared.includes(name)).map((group) => group.issues));
    const ratios = ajv.length > 0 ? [speedup(own, ajv).ratio, sum(ajv) / sum(own)].map(times) : ["–", "–"];
    return [labels[reader], String(issues), duration(geometricMean(own)), duration(sum(own)), ...ratios];
  });
  const failures = runners.flatMap(({ reader, groups }) =>
    groups.filter(({ failure }) => failure !== undefined).map((group) => ({ reader, ...group })),
  );
  const all = runners[0]?.groups ?? [];
  const documents = sum(all.filter(({ name }) => shared.includes(name)).map((group) => group.documents));
  const table = {
    title: `Invalid data: ${documents} documents under ${shared.length} of ${all.length} schemas`,
    head: ["Engine", "Issues read", "Per schema, geometric mean", "All schemas", "vs Ajv, mean", "vs Ajv, all"],
    rows,
    notes: failures.map(({ reader, name, failure }) => `${labels[reader]} fails ${name}: \`${failure}\``),
  };
  const nested = sum(ajv) / sum(timesOf(runners, "branches"));
  const targets = [
    judge(runners, "errors", measure, `, ${times(nested)} with \`branches\``),
    judge(runners, "ajv-class", "Ajv class, invalid data"),
  ];
  return { targets, tables: [table] };
}

export async function invalid(options: Options): Promise<Section> {
  const readers = chooseEngines(options, ["keywright", "ajv-class", "ajv"]).flatMap((name): Reader[] =>
    name === "keywright" ? ["errors", "branches"] : [name],
  );
  if (readers.length === 0) return { targets: [], tables: [] };
  // The wait is for each of more than a hundred schemas.
  const patience = { calm: options.patience.calm / 5, limit: options.patience.calm };
  const runners: Runner[] = [];
  try {
    for (const reader of readers) {
      progress(`invalid: ${reader}`);
      const runner: Runner = {
        reader,
        child: new Child([...warmFlags, ...options.nodeFlags]),
        samples: [],
        groups: [],
      };
      runners.push(runner);
      runner.groups = await runner.child.call("prepareInvalid", reader, options.quick ? 4 : 1, patience);
    }
    const shared = (runners[0]?.groups ?? [])
      .filter((_, index) => runners.every(({ groups }) => groups[index]?.failure === undefined))
      .map(({ name }) => name);
    for (let round = 0; round < options.rounds; round++) {
      for (const { child, samples } of rotate(runners, round))
        samples.push(await child.call("sampleInvalid", shared, 1));
    }
    return report(runners, shared);
  } catch (error) {
    return { targets: [failedTarget(measure, goal, reasonOf(error))], tables: [] };
  } finally {
    for (const { child } of runners) await child.close();
  }
}
