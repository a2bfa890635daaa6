import { type Check, type EngineName, engines } from "../engines.js";
import { readWorkload, type Workload } from "../workloads.js";
import { callsIn, type Patience, settle, timeCalls } from "./timing.js";

let prepared: { pass(): void; rejectInvalid(): void; estimate: number } | undefined;

function passOver(instances: readonly unknown[], check: Check): () => void {
  return () => {
    for (let index = 0; index < instances.length; index++) {
      if (check(instances[index]) !== true) throw new Error(`rejects valid document ${index + 1}`);
    }
  };
}

/** Compiles, warms up and checks the verdicts. Returns whether the optimiser finished. */
export async function prepareWarm(name: EngineName, workload: Workload, patience: Patience): Promise<boolean> {
  const texts = readWorkload(workload);
  const compile = await engines[name].load();
  const check = await compile({
    schema: JSON.parse(texts.schema),
    remotes: JSON.parse(texts.remotes),
    assertFormats: workload.suite === "formats",
  });
  const instances: unknown[] = texts.valid.map((text) => JSON.parse(text));
  const before = JSON.stringify(instances);
  // One large document would take seconds to reach the number of calls after which these engines generate code.
  if (engines[name].tiered && instances.length === 1) for (let call = 0; call < 1000; call++) check(null);

  const pass = passOver(instances, check);
  const rejectInvalid = (): void => {
    const accepted = name === "walk" ? -1 : texts.invalid.findIndex((text) => check(JSON.parse(text)) !== false);
    if (accepted >= 0) throw new Error(`accepts invalid document ${accepted + 1}`);
  };
  // Before the warm-up, since a branch that is first taken later would throw optimised code away.
  pass();
  rejectInvalid();
  if (JSON.stringify(instances) !== before) throw new Error("changes the data");
  const { settled, estimate } = settle(pass, patience);
  prepared = { pass, estimate, rejectInvalid };
  return settled;
}

/** Milliseconds per pass over all documents. */
export function sampleWarm(milliseconds: number): number {
  if (!prepared) throw new Error("Nothing is prepared");
  // The other engines have had the processor's caches since the last round.
  if (prepared.estimate < milliseconds * 3) prepared.pass();
  return timeCalls(prepared.pass, callsIn(milliseconds, prepared.estimate));
}

/** The code that was timed may not be the code that gave the first verdicts. */
export function recheckWarm(): void {
  prepared?.rejectInvalid();
}
