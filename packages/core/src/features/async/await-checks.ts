import type { Signal } from "../../api/context.js";
import type { Check } from "./checks.js";

/** Gets the checks' answers, `concurrency` at a time. After a rejection or an abort it starts and awaits no more. */
export async function awaitChecks(
  checks: ReadonlySet<Check>,
  concurrency: number,
  signal: Signal | undefined,
): Promise<void> {
  const queue = checks.values();
  let stopped = false;
  async function work(): Promise<void> {
    try {
      for (const check of queue) {
        if (stopped || signal?.aborted) return;
        check.answer = await check.ask();
      }
    } catch (error) {
      stopped = true;
      throw error;
    }
  }
  let abort = (): void => {};
  try {
    await new Promise((resolve, reject) => {
      abort = () => reject(signal?.reason);
      signal?.addEventListener("abort", abort);
      Promise.all(Array.from({ length: Math.min(concurrency, checks.size) }, work)).then(resolve, reject);
    });
  } finally {
    signal?.removeEventListener("abort", abort);
  }
}
