import { Child } from "../child.js";
import { chooseEngines, type Options } from "../options.js";
import { reasonOf } from "../outcome.js";
import { warmFlags } from "../race.js";
import { duration, failedTarget, progress, type Section, times } from "../report.js";
import { geometricMean, medianByPosition, rotate, speedup, sum } from "../statistics.js";
import type { Group, Reader } from "../worker/invalid.js";

const measure = "invalid data, reading every issue";
const goal = "faster than Ajv with `allErrors`";

const labels: Record<Reader, string> = {
  errors: "Keywright, `errors`",
  branches: "Keywright, `errors` and their `branches`",
  ajv: "Ajv, `allErrors`",
};

interface Runner {
  readonly reader: Reader;
  readonly child: Child;
  readonly samples: number[][];
  groups: Group[];
}

function report(runners: readonly Runner[], shared: readonly string[]): Section {
  const timesOf = (reader: Reader): number[] =>
    medianByPosition(runners.find((runner) => runner.reader === reader)?.samples ?? []);
  const ajv = timesOf("ajv");
  const rows = runners.map(({ reader, groups }) => {
    const own = timesOf(reader);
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
  const { ratio: perSchema, pairs } = speedup(timesOf("errors"), ajv);
  const [whole, nested] = [sum(ajv) / sum(timesOf("errors")), sum(ajv) / sum(timesOf("branches"))];
  const failed = failures.filter(({ reader }) => reader === "errors").length;
  const result = `${times(whole)} Ajv on the whole file; ${times(perSchema)} per schema, ${times(nested)} with \`branches\``;
  const target = { measure, goal, result: pairs > 0 ? result : "–", met: pairs > 0 ? whole > 1 : undefined };
  return { targets: [failed > 0 ? failedTarget(measure, goal, `${failed} schemas`) : target], tables: [table] };
}

export async function invalid(options: Options): Promise<Section> {
  const readers = chooseEngines(options, ["keywright", "ajv"]).flatMap((name): Reader[] =>
    name === "ajv" ? ["ajv"] : ["errors", "branches"],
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
