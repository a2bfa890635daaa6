import { type EngineName, engines, ownEngines, peers } from "./engines.js";
import type { Outcome } from "./outcome.js";
import { type Bar, duration, type Panel, type Table, times } from "./report.js";
import { geometricMean, type Speedup, speedup } from "./statistics.js";
import type { Workload } from "./workloads.js";

export type Outcomes = Partial<Record<EngineName, Outcome>>;

/** An engine, or whichever peer is the fastest on each workload. */
export type Baseline = EngineName | "best peer";

/** The outcomes of some engines on some workloads. */
export class Grid {
  constructor(
    readonly names: readonly EngineName[],
    readonly rows: readonly { readonly workload: Workload; readonly outcomes: Outcomes }[],
  ) {}

  timesOf(name: Baseline): (number | undefined)[] {
    return this.rows.map(({ outcomes }) => {
      if (name !== "best peer") return outcomes[name]?.time;
      const best = Math.min(...peers.flatMap((peer) => outcomes[peer]?.time ?? []));
      return Number.isFinite(best) ? best : undefined;
    });
  }

  speedup(subject: EngineName, baseline: Baseline): Speedup {
    return speedup(this.timesOf(subject), this.timesOf(baseline));
  }

  /** NaN where either has no time. */
  ratios(subject: EngineName, baseline: Baseline): number[] {
    const base = this.timesOf(baseline);
    return this.timesOf(subject).map((time, index) => (base[index] ?? Number.NaN) / (time ?? Number.NaN));
  }

  failedBy(name: EngineName): string[] {
    return this.rows.filter(({ outcomes }) => outcomes[name]?.failure !== undefined).map((row) => row.workload.name);
  }

  /** Compares with each baseline. A peer's failure leaves a workload out; the subject's own fails the target. */
  judge(subject: EngineName, goals: [Baseline, number][]): { result: string; met: boolean | undefined } {
    const failed = this.failedBy(subject);
    if (failed.length > 0) return { result: `fails ${failed.length} of ${this.rows.length} workloads`, met: false };
    const found = goals.map(([baseline, least]) => ({ baseline, least, ...this.speedup(subject, baseline) }));
    const parts = found.flatMap(({ baseline, ratio, pairs }) => {
      const label = baseline === "best peer" ? baseline : engines[baseline].label;
      return pairs === 0 ? [] : `${times(ratio)} ${label}${this.#coverage(pairs)}`;
    });
    const met = parts.length < goals.length ? undefined : found.every(({ ratio, least }) => ratio >= least);
    return { result: parts.join(", ") || "–", met };
  }

  #coverage(pairs: number): string {
    return pairs < this.rows.length ? ` (${pairs} of ${this.rows.length})` : "";
  }

  table(title: string, baselines: readonly Baseline[]): Table {
    const compared = baselines.filter((baseline) => this.speedup("keywright", baseline).pairs > 0);
    const ratios = compared.map((baseline) => this.ratios("keywright", baseline));
    const cell = ({ time, unsettled }: Outcome = {}): string =>
      time === undefined ? "fails" : `${unsettled ? "~" : ""}${duration(time)}`;
    const rows = this.rows.map(({ workload, outcomes }, index) => [
      workload.name,
      ...this.names.map((name) => cell(outcomes[name])),
      ...ratios.map((column) => times(column[index] ?? Number.NaN)),
    ]);
    // A mean over fewer workloads could not be compared with its neighbours.
    const means = this.names.map((name) =>
      this.failedBy(name).length > 0 ? "–" : duration(geometricMean(this.timesOf(name) as number[])),
    );
    rows.push(["geometric mean", ...means, ...compared.map((base) => times(this.speedup("keywright", base).ratio))]);
    const head = ["Workload", ...this.names, ...compared.map((baseline) => `vs ${baseline}`)];
    return { title, head, rows, notes: this.#notes() };
  }

  #notes(): string[] {
    const notes = this.names.flatMap((name) => {
      const byReason = new Map<string, string[]>();
      for (const { workload, outcomes } of this.rows) {
        const reason = outcomes[name]?.failure;
        if (reason !== undefined) byReason.set(reason, [...(byReason.get(reason) ?? []), workload.name]);
      }
      return [...byReason].map(([reason, failed]) => `${name} fails ${failed.join(", ")}: \`${reason}\``);
    });
    const unsettled = this.rows.some(({ outcomes }) => Object.values(outcomes).some((outcome) => outcome.unsettled));
    return unsettled ? [...notes, "`~` marks a time taken while V8 was still optimising."] : notes;
  }

  /** Speeds relative to Ajv, the fastest first. */
  panel(title: string, without: readonly EngineName[]): Panel {
    const bars = this.names.flatMap((name): Bar[] => {
      const { ratio, pairs } = this.speedup(name, "ajv");
      if (pairs === 0 || without.includes(name)) return [];
      const kind = ownEngines.includes(name) ? "own" : name === "walk" ? "yardstick" : "peer";
      return [{ label: engines[name].label, ratio, kind, note: this.#coverage(pairs) }];
    });
    return { title, bars: bars.sort((a, b) => b.ratio - a.ratio) };
  }
}
