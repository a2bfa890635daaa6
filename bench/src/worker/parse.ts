import { isDeepStrictEqual } from "node:util";
import { type AjvName, type Job, loadAjv, loadKeywright } from "../engines.js";
import { reasonOf } from "../outcome.js";
import { queryParsers, type ReadText, validQueries } from "../query-samples.js";
import { readWorkload, type Workload } from "../workloads.js";
import { callsIn, type Patience, settle } from "./timing.js";

export type ParserName = "keywright" | AjvName;

/** A valid document that an engine does not accept. */
export interface Refusal {
  readonly index: number;
  /** What it threw, unless it only gave the wrong verdict. */
  readonly thrown?: string;
}

/** Returns the converted value, or `undefined` if that is invalid. */
type Parse = (instance: unknown) => unknown;

/** Enough to make the clock's cost small, and few enough to be still in the cache, as a request's data is. */
const batchSize = 100;

let prepared: { pass(): number; recheck(): void; estimate: number } | undefined;

async function compileParser(name: ParserName, job: Job): Promise<Parse> {
  if (name !== "keywright") {
    const validate = loadAjv(name, { useDefaults: true, coerceTypes: "array", removeAdditional: true })(job);
    return (instance) => (validate(instance) ? instance : undefined);
  }
  const { createParser } = await import("keywright");
  const validator = (await loadKeywright())(job);
  const parser = createParser(validator, { defaults: true, coerce: true, removeUnknown: "forbidden" });
  return (instance) => {
    const result = parser.parse(instance);
    return result.valid ? result.value : undefined;
  };
}

async function load(
  name: ParserName,
  workload: Workload,
): Promise<{ parse: Parse; read: ReadText; valid: readonly string[]; invalid: readonly string[] }> {
  const { schema, remotes, valid, invalid } = readWorkload(workload);
  const job = { schema: JSON.parse(schema), remotes: JSON.parse(remotes), assertFormats: false };
  const loadReader = workload.suite === "query" ? queryParsers[workload.name] : undefined;
  return { parse: await compileParser(name, job), read: loadReader ? await loadReader() : JSON.parse, valid, invalid };
}

/** Finds the valid documents that the engine refuses. */
export async function screenParse(name: ParserName, workload: Workload): Promise<Refusal[]> {
  const { parse, read, valid } = await load(name, workload);
  return valid.flatMap((text, index): Refusal[] => {
    try {
      return parse(read(text)) === undefined ? [{ index }] : [];
    } catch (error) {
      return [{ index, thrown: reasonOf(error) }];
    }
  });
}

/** The pass returns its milliseconds, without those spent on reading the texts. */
function passOver(texts: readonly string[], read: ReadText, parse: Parse): () => number {
  const batch: unknown[] = [];
  return () => {
    let elapsed = 0;
    for (let first = 0; first < texts.length; first += batchSize) {
      const count = Math.min(batchSize, texts.length - first);
      for (let index = 0; index < count; index++) batch[index] = read(texts[first + index] as string);
      const start = performance.now();
      for (let index = 0; index < count; index++) {
        // The result is kept, so that no optimiser may leave it unmade.
        batch[index] = parse(batch[index]);
        if (batch[index] === undefined) throw new Error("rejects a valid document");
      }
      elapsed += performance.now() - start;
    }
    return elapsed;
  };
}

/** Compiles, checks the results and warms up. Returns whether the optimiser finished. */
export async function prepareParse(
  name: ParserName,
  workload: Workload,
  leftOut: readonly number[],
  patience: Patience,
): Promise<boolean> {
  const { parse, read, valid, invalid } = await load(name, workload);
  const timed = valid.filter((_, index) => !leftOut.includes(index));
  if (timed.length === 0) throw new Error("no document is left to time");
  const queries = workload.suite === "query" ? validQueries() : [];
  const recheck = (): void => {
    const accepted = invalid.findIndex((text) => parse(read(text)) !== undefined);
    if (accepted >= 0) throw new Error(`accepts invalid document ${accepted + 1}`);
    // The copy evens out the prototypes.
    const wrong = queries.find(({ text, value }) => !isDeepStrictEqual({ ...(parse(read(text)) as object) }, value));
    if (wrong) throw new Error(`gives a wrong value for ${wrong.text}`);
  };
  // Before the warm-up, since a branch that is first taken later would throw optimised code away.
  recheck();
  const pass = passOver(timed, read, parse);
  const { settled, estimate } = settle(pass, patience);
  prepared = { pass, recheck, estimate };
  return settled;
}

/** Milliseconds per pass over the documents. `milliseconds` is how long to go on, reading included. */
export function sampleParse(milliseconds: number): number {
  if (!prepared) throw new Error("Nothing is prepared");
  const { pass, estimate } = prepared;
  // The other engine has had the processor's caches since the last round.
  pass();
  const passes = callsIn(milliseconds, estimate);
  let elapsed = 0;
  for (let count = 0; count < passes; count++) elapsed += pass();
  return elapsed / passes;
}

/** The code that was timed may not be the code that gave the first results. */
export function recheckParse(): void {
  prepared?.recheck();
}
