// Compares the engines, the standalone module and a peer on random schemas and values.
// Usage: pnpm fuzz [--minutes 1] [--seed N]
import { parseArgs } from "node:util";
import { disagreement, type Judges, ownJudges } from "../../fixtures/fuzz/judges.js";
import { Random } from "../../fixtures/fuzz/random.js";
import { randomSchemas } from "../../fixtures/fuzz/schemas.js";
import { shrink } from "../../fixtures/fuzz/shrink.js";
import { randomValues } from "../../fixtures/fuzz/values.js";
import type { Json, JsonObject } from "../../fixtures/fuzz/vocabulary.js";
import { peerJudges } from "./peer.js";

const VALUES_PER_SCHEMA = 40;
const SHRINK_MS = 10_000;

type Case = { documents: JsonObject; value: Json };

function readOptions(): { minutes: number; seed: number } {
  try {
    const { values } = parseArgs({ options: { minutes: { type: "string" }, seed: { type: "string" } } });
    const minutes = Number(values.minutes ?? 1);
    const seed = Number(values.seed ?? Date.now() % 2 ** 31);
    if (!(minutes > 0)) throw new Error("--minutes must be a number above 0.");
    if (!Number.isInteger(seed)) throw new Error("--seed must be an integer.");
    return { minutes, seed };
  } catch (error) {
    console.error(`${(error as Error).message}\nUsage: pnpm fuzz [--minutes 1] [--seed N]`);
    process.exit(2);
  }
}

async function judgesOf(documents: JsonObject): Promise<Judges> {
  return { ...ownJudges(documents), ...(await peerJudges(documents)) };
}

async function differenceIn({ documents, value }: Case): Promise<string | undefined> {
  try {
    return disagreement(await judgesOf(documents), value);
  } catch (error) {
    return `compile: ${error}`;
  }
}

async function report(found: Case, difference: string): Promise<void> {
  const persists = async (candidate: Json): Promise<boolean> =>
    (candidate as Case | null)?.value !== undefined && (await differenceIn(candidate as Case)) === difference;
  console.log(`${difference}\n${JSON.stringify(await shrink(found, persists, Date.now() + SHRINK_MS))}\n`);
  process.exitCode = 1;
}

const { minutes, seed } = readOptions();
const random = new Random(seed);
const counts = { schemas: 0, "with the peer": 0, values: 0, valid: 0, differences: 0 };
console.log(`Seed ${seed}`);

/** The first difference that values for one new schema show. */
async function round(): Promise<[Case, string] | undefined> {
  const schemas = randomSchemas(random);
  const { documents } = schemas;
  let judges: Judges;
  try {
    judges = await judgesOf(documents);
  } catch (error) {
    return [{ documents, value: null }, `compile: ${error}`];
  }
  const isValid = judges.interpreted as Judges[string];
  counts.schemas++;
  if (judges.hyperjump) counts["with the peer"]++;
  for (const value of randomValues(random, schemas, VALUES_PER_SCHEMA, isValid)) {
    const difference = disagreement(judges, value);
    if (difference) return [{ documents, value }, difference];
    counts.values++;
    if (isValid(value)) counts.valid++;
  }
  return undefined;
}

for (const end = Date.now() + minutes * 60_000; Date.now() < end; ) {
  const found = await round();
  if (!found) continue;
  counts.differences++;
  await report(...found);
}
console.log(
  Object.entries(counts)
    .map(([name, count]) => `${name}: ${count}`)
    .join(", "),
);
