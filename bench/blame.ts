// How well `explain` finds and mends the mistakes in files. Usage: pnpm blame [--misses] [--all] [FILE.jsonl]
import { readFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { formatIssues } from "keywright";
import { explainMistakes } from "../fixtures/corpus/blame-score.js";
import { describeMissing } from "../fixtures/corpus/files.js";
import { explainSlips } from "../fixtures/corpus/slip-score.js";

const { values, positionals } = parseArgs({
  options: { misses: { type: "boolean" }, all: { type: "boolean" } },
  allowPositionals: true,
});
const [file] = positionals;

const missing = describeMissing(file ? ["schemastore"] : ["schemastore", "mistakes.jsonl", "slips.jsonl"]);
if (missing) {
  console.error(missing);
  process.exit(2);
}

/** A row for each kind and one for all, with the share of the outcomes that pass each column's test. */
function printTable<Outcome>(
  title: string,
  outcomes: readonly Outcome[],
  kindOf: (outcome: Outcome) => string,
  columns: Readonly<Record<string, (outcome: Outcome) => boolean>>,
): void {
  const row = (name: string, group: readonly Outcome[]): string => {
    const counts = Object.values(columns).map((test) => group.filter(test).length);
    const shares = counts.map((count) => `${count} (${((100 * count) / group.length).toFixed(1)}%)`);
    return `| ${[name, group.length, ...shares].join(" | ")} |`;
  };
  const heads = [title, "Cases", ...Object.keys(columns)];
  const kinds = [...new Set(outcomes.map(kindOf))].sort();
  const rows = kinds.map((kind) =>
    row(
      kind,
      outcomes.filter((outcome) => kindOf(outcome) === kind),
    ),
  );
  console.log(
    [`| ${heads.join(" | ")} |`, `${"|---".repeat(heads.length)}|`, ...rows, row("all", outcomes), ""].join("\n"),
  );
}

function scoreMistakes(): void {
  const outcomes = explainMistakes(file);
  for (const { mistake, issues, right, alone } of outcomes) {
    if (!values.all && (alone || !values.misses)) continue;
    const verdict = alone ? "right" : right ? "not alone" : "wrong place";
    console.log(`${mistake.schema}: ${mistake.kind} at ${mistake.changed}: ${verdict}\n${formatIssues(issues)}\n`);
  }
  printTable("Mistake", outcomes, ({ mistake }) => mistake.kind, {
    "First issue at the right place": ({ right }) => right,
    "And the only one": ({ alone }) => alone,
  });
}

function scoreSlips(): void {
  const outcomes = explainSlips(file);
  const brief = (patch: unknown): string => JSON.stringify(patch).slice(0, 300);
  for (const { slip, issues, oneEach, restored, wrong } of outcomes) {
    if (!values.all && ((oneEach && restored) || !values.misses)) continue;
    const verdict = `${issues.length} for ${slip.slips}, ${restored ? "restored" : wrong ? "wrong fix" : "not restored"}`;
    const lines = issues.map((issue) => formatIssues([issue]) + (issue.fix ? `\n  fix ${brief(issue.fix)}` : ""));
    console.log(`${slip.schema}: ${slip.kind}: ${verdict}\n${lines.join("\n")}\n  undo ${brief(slip.undo)}\n`);
  }
  printTable("Slip", outcomes, ({ slip }) => slip.kind, {
    "One issue for each slip": ({ oneEach }) => oneEach,
    "The fixes give back the original": ({ restored }) => restored,
    "A wrong fix": ({ wrong }) => wrong,
  });
}

const hasSlips = file !== undefined && "undo" in JSON.parse(readFileSync(file, "utf8").split("\n", 1)[0] as string);
if (!hasSlips) scoreMistakes();
if (hasSlips || file === undefined) scoreSlips();
