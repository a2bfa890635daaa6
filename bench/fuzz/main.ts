// Compares the engines, the methods, the standalone module and a peer on random schemas and values.
// Usage: pnpm fuzz [--minutes 1] [--seed N]
import { parseArgs } from "node:util";
import { isPlainJson, randomRecipe, valueFrom } from "../../fixtures/fuzz/javascript-values.js";
import { disagreement, type Judges, javascriptJudges } from "../../fixtures/fuzz/judges.js";
import { Random } from "../../fixtures/fuzz/random.js";
import { randomSchemas } from "../../fixtures/fuzz/schemas.js";
import { shrink } from "../../fixtures/fuzz/shrink.js";
import { randomValues } from "../../fixtures/fuzz/values.js";
import type { Json, JsonObject } from "../../fixtures/fuzz/vocabulary.js";
import { peerJudges } from "./peer.js";

const VALUES_PER_SCHEMA = 40;
const SHRINK_MS = 10_000;

/** `value` is a recipe for `valueFrom`. */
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

type AllJudges = { own: Judges; peer: Judges };

async function judgesOf(documents: JsonObject): Promise<AllJudges> {
  return { own: javascriptJudges(documents), peer: await peerJudges(documents) };
}

/** The peer is asked only about JSON. */
function compare({ own, peer }: AllJudges, recipe: Json): string | undefined {
  return disagreement(isPlainJson(recipe) ? { ...own, ...peer } : own, valueFrom(recipe));
}

async function differenceIn({ documents, value }: Case): Promise<string | undefined> {
  try {
    return compare(await judgesOf(documents), value);
  } catch (error) {
    return `compile: ${error}`;
  }
}

async function report(found: Case, seen: string): Promise<void> {
  // A new "auto" validator crosses its switch with this value, so it may answer otherwise than the one that saw it.
  const difference = (await differenceIn(found)) ?? seen;
  const persists = async (candidate: Json): Promise<boolean> =>
    (candidate as Case | null)?.value !== undefined && (await differenceIn(candidate as Case)) === difference;
  console.log(`${difference}\n${JSON.stringify(await shrink(found, persists, Date.now() + SHRINK_MS))}\n`);
  process.exitCode = 1;
}

const { minutes, seed } = readOptions();
const random = new Random(seed);
const counts = { schemas: 0, "with the peer": 0, values: 0, "not JSON": 0, valid: 0, differences: 0 };
console.log(`Seed ${seed}`);

/** The first difference that values for one new schema show. */
async function round(): Promise<[Case, string] | undefined> {
  const schemas = randomSchemas(random);
  const { documents } = schemas;
  let judges: AllJudges;
  try {
    judges = await judgesOf(documents);
  } catch (error) {
    return [{ documents, value: null }, `compile: ${error}`];
  }
  const isValid = judges.own["plain copy"] as Judges[string];
  counts.schemas++;
  if (judges.peer.hyperjump) counts["with the peer"]++;
  for (const json of randomValues(random, schemas, VALUES_PER_SCHEMA, isValid)) {
    const value = random.chance(0.5) ? randomRecipe(random, json) : json;
    const difference = compare(judges, value);
    if (difference) return [{ documents, value }, difference];
    counts.values++;
    if (!isPlainJson(value)) counts["not JSON"]++;
    if (isValid(valueFrom(value))) counts.valid++;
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
