export interface Target {
  readonly measure: string;
  readonly goal: string;
  readonly result: string;
  /** Undefined when the filters left out something that the verdict needs. */
  readonly met: boolean | undefined;
}

export interface Table {
  readonly title: string;
  readonly head: readonly string[];
  readonly rows: readonly (readonly string[])[];
  readonly notes?: readonly string[];
  /** Left-aligns every column, not only the first. */
  readonly prose?: boolean;
}

export interface Bar {
  readonly label: string;
  readonly ratio: number;
  readonly kind: "own" | "peer" | "yardstick";
  readonly note: string;
}

export interface Panel {
  readonly title: string;
  readonly bars: readonly Bar[];
}

/** What one row of the benchmark adds to the report. */
export interface Section {
  readonly targets: readonly Target[];
  readonly tables: readonly Table[];
  readonly panels?: readonly Panel[];
}

function figure(value: number): string {
  return value >= 99.95 ? value.toFixed(0) : value.toPrecision(3);
}

export function times(ratio: number): string {
  return Number.isFinite(ratio) ? `${ratio < 1 ? ratio.toPrecision(2) : figure(ratio)}×` : "–";
}

export function duration(milliseconds: number): string {
  if (milliseconds < 0.001) return `${figure(milliseconds * 1e6)} ns`;
  return milliseconds < 1 ? `${figure(milliseconds * 1000)} µs` : `${figure(milliseconds)} ms`;
}

export function size(bytes: number): string {
  return Math.abs(bytes) < 1e6 ? `${(bytes / 1e3).toFixed(1)} KB` : `${(bytes / 1e6).toFixed(2)} MB`;
}

export function failedTarget(measure: string, goal: string, reason: string): Target {
  return { measure, goal, result: `fails: ${reason}`, met: false };
}

export function targetTable(targets: readonly Target[]): Table {
  const verdict = (met: boolean | undefined): string => (met === undefined ? "not measured" : met ? "pass" : "FAIL");
  return {
    title: "Targets",
    head: ["Measure", "Target", "Result", "Verdict"],
    rows: targets.map(({ measure, goal, result, met }) => [measure, goal, result, verdict(met)]),
    prose: true,
  };
}

/** Markdown, with the columns padded so that it reads in a terminal too. */
export function renderTable({ title, head, rows, notes = [], prose = false }: Table): string {
  const cells = [head, ...rows].map((row) => row.map((cell) => cell.replaceAll("|", "\\|")));
  const widths = head.map((_, column) => Math.max(3, ...cells.map((row) => row[column]?.length ?? 0)));
  const isLeft = (column: number): boolean => prose || column === 0;
  const line = (row: readonly string[]): string => {
    const padded = widths.map((width, column) => (row[column] ?? "")[isLeft(column) ? "padEnd" : "padStart"](width));
    return `| ${padded.join(" | ")} |`;
  };
  const rule = widths.map((width, column) => "-".repeat(width - 1) + (isLeft(column) ? "-" : ":"));
  const footer = notes.length > 0 ? ["", ...notes.map((note) => `- ${note}`)] : [];
  return [`### ${title}`, "", ...cells.toSpliced(1, 0, rule).map(line), ...footer, ""].join("\n");
}

export function progress(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${text}`);
}
