import { isDeepStrictEqual as equal } from "node:util";
import { describe, expect, it } from "vitest";
import { hasCorpus } from "../../fixtures/corpus/files.js";
import { compare } from "./ajv-compare.js";
import { configSubjects, type Subject, schemaStoreSubjects, variants, vary } from "./ajv-corpus.js";
import { compileForComparison, createPair } from "./ajv-pair.js";
import { isContainer } from "./ajv-places.js";

/** The whole corpus takes a minute. Without this, the large schemas and most `config` documents are left out. */
const whole = Boolean(process.env.KEYWRIGHT_WHOLE_CORPUS);

type Change = "filled" | "coerced" | "wrapped" | "removed";

/** How many documents were compared, and in how many that agree each kind of change was made. */
type Counts = Record<"compared" | Change, number>;

function changesBetween(before: unknown, after: unknown): Change[] {
  if (before === after) return [];
  if (before === undefined) return ["filled"];
  if (after === undefined) return ["removed"];
  if (Array.isArray(after) && !Array.isArray(before)) return ["wrapped"];
  if (!isContainer(before) || !isContainer(after)) return ["coerced"];
  return Object.keys({ ...before, ...after }).flatMap((key) => changesBetween(before[key], after[key]));
}

function expectAgreement(subjects: readonly Subject[], least: Counts): void {
  const unexplained: string[] = [];
  const counts: Counts = { compared: 0, filled: 0, coerced: 0, wrapped: 0, removed: 0 };
  for (const { name, schema, remotes, documents } of subjects) {
    const validator = compileForComparison(schema, remotes);
    const pairs = [createPair(validator, "forbidden", remotes), createPair(validator, "all", remotes)];
    const cases = documents.flatMap((document, index) =>
      variants
        .map((variant) => ({ index, variant, input: vary(variant, validator, document) }))
        .filter(({ variant, input }) => variant === "as they are" || !equal(input, document)),
    );
    for (const pair of pairs) {
      for (const { index, variant, input } of cases) {
        const { ours, differences } = compare(pair, input);
        counts.compared++;
        if (ours.valid && differences.length === 0) {
          for (const change of new Set(changesBetween(input, ours.value))) counts[change]++;
        }
        for (const { place } of differences.filter(({ kind }) => kind === undefined)) {
          const where = `${name}, documents ${variant}, number ${index}, "${pair.removal}", at "${place.pointer}"`;
          unexplained.push(`${where}: ${JSON.stringify(place.values).slice(0, 200)}`);
        }
      }
    }
  }
  expect(unexplained).toEqual([]);
  for (const name of Object.keys(least) as (keyof Counts)[]) expect(counts[name], name).toBeGreaterThan(least[name]);
}

describe("without unions, a parser's results are Ajv's, or differ in a known way", { timeout: 600_000 }, () => {
  it.skipIf(!hasCorpus("schemastore"))("on SchemaStore's files", () => {
    const subjects = schemaStoreSubjects(whole ? Number.POSITIVE_INFINITY : 10_000);
    expectAgreement(subjects, { compared: 2000, filled: 500, coerced: 200, wrapped: 50, removed: 300 });
  });

  it.skipIf(!hasCorpus("workloads"))("on the config workloads", () => {
    const subjects = configSubjects(whole ? 1 : 100);
    expectAgreement(subjects, { compared: 1000, filled: 400, coerced: 50, wrapped: 20, removed: 250 });
  });
});
