import { setTimeout as sleep } from "node:timers/promises";
import { type Compile, type EngineName, engines } from "../engines.js";
import { type Outcome, reasonOf } from "../outcome.js";
import { readWorkload, type Workload, type WorkloadTexts } from "../workloads.js";

let compile: Compile | undefined;
let copies = 0;
const known = new Map<string, WorkloadTexts>();

function textsOf(workload: Workload): WorkloadTexts {
  let texts = known.get(workload.name);
  if (!texts) {
    texts = readWorkload(workload);
    known.set(workload.name, texts);
  }
  return texts;
}

async function timeFirstDocument(name: EngineName, workload: Workload): Promise<number> {
  const texts = textsOf(workload);
  const job = { schema: JSON.parse(texts.schema), remotes: JSON.parse(texts.remotes), assertFormats: false };
  const instance: unknown = JSON.parse(texts.valid[0] ?? "");
  // A new parse defeats caches by identity. ata also keeps one by schema text, which this defeats.
  if (name !== "ata-cached") job.schema.$comment = `copy ${copies++}`;
  if (!compile) {
    compile = await engines[name].load();
    // ata loads its code generator on a timer, which is part of importing it.
    await sleep(2);
  }
  const start = performance.now();
  const made = compile(job);
  const valid = (typeof made === "function" ? made : await made)(instance);
  const time = performance.now() - start;
  if (valid !== true) throw new Error("rejects valid document 1");
  return time;
}

/** Milliseconds from no compiler to the first verdict, once for each workload. */
export async function sampleCold(name: EngineName, workloads: readonly Workload[]): Promise<Outcome[]> {
  const outcomes: Outcome[] = [];
  for (const workload of workloads) {
    try {
      outcomes.push({ time: await timeFirstDocument(name, workload) });
    } catch (error) {
      outcomes.push({ failure: reasonOf(error) });
    }
  }
  return outcomes;
}
