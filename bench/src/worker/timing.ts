import { getHeapSpaceStatistics } from "node:v8";

export interface Patience {
  /** The least milliseconds of running without new machine code, after which the optimiser counts as finished. */
  readonly calm: number;
  /** Milliseconds after which to give up waiting for that. */
  readonly limit: number;
}

function machineCodeSize(): number {
  let size = 0;
  for (const space of getHeapSpaceStatistics()) if (space.space_name.startsWith("code_")) size += space.space_used_size;
  return size;
}

/** Milliseconds per call. */
export function timeCalls(action: () => void, calls: number): number {
  const start = performance.now();
  for (let call = 0; call < calls; call++) action();
  return (performance.now() - start) / calls;
}

export interface Warmth {
  readonly settled: boolean;
  /** Milliseconds per call at the end. */
  readonly estimate: number;
}

/**
 * Runs `action` until V8 stops making machine code. The process has `--no-concurrent-recompilation`, so no
 * optimisation can be under way unseen.
 */
export function settle(action: () => void, { calm, limit }: Patience): Warmth {
  const start = performance.now();
  let calmSince = start;
  let size = machineCodeSize();
  let calls = 1;
  for (;;) {
    const estimate = timeCalls(action, calls);
    calls = Math.min(calls * 4, callsIn(2, estimate));
    const now = performance.now();
    const previous = size;
    size = machineCodeSize();
    // Less than this is the benchmark's own bookkeeping, or a stub.
    if (size > previous + 512) calmSince = now;
    // An engine of many small functions has them optimised ever more rarely, so the calm must outlast the warm-up.
    if (now - calmSince >= Math.max(calm, calmSince - start)) return { settled: true, estimate };
    if (now - start >= limit) return { settled: false, estimate };
  }
}

export function callsIn(milliseconds: number, estimate: number): number {
  return Math.max(1, Math.round(milliseconds / Math.max(estimate, 1e-6)));
}

export function collectGarbage(): void {
  if (!globalThis.gc) throw new Error("This measure needs --expose-gc");
  globalThis.gc();
}
