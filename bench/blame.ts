// How often `explain` finds the one mistake in a file. Usage: pnpm blame [--misses] [--all] [FILE.jsonl]
import { parseArgs } from "node:util";
import { formatIssues } from "keywright";
import { explainMistakes, type Outcome } from "../fixtures/corpus/blame-score.js";
import { describeMissing } from "../fixtures/corpus/files.js";

const { values, positionals } = parseArgs({
  options: { misses: { type: "boolean" }, all: { type: "boolean" } },
  allowPositionals: true,
});

const missing = describeMissing(positionals[0] ? ["schemastore"] : ["schemastore", "mistakes.jsonl"]);
if (missing) {
  console.error(missing);
  process.exit(2);
}

function row(name: string, outcomes: readonly Outcome[]): string {
  const share = (test: "right" | "alone"): string => {
    const count = outcomes.filter((outcome) => outcome[test]).length;
    return `${count} (${((100 * count) / outcomes.length).toFixed(1)}%)`;
  };
  return `| ${name} | ${outcomes.length} | ${share("right")} | ${share("alone")} |`;
}

const outcomes = explainMistakes(positionals[0]);
for (const { mistake, issues, right, alone } of outcomes) {
  if (!values.all && (alone || !values.misses)) continue;
  const verdict = alone ? "right" : right ? "not alone" : "wrong place";
  console.log(`${mistake.schema}: ${mistake.kind} at ${mistake.changed}: ${verdict}\n${formatIssues(issues)}\n`);
}
console.log("| Mistake | Cases | First issue at the right place | And the only one |\n|---|---|---|---|");
for (const kind of new Set(outcomes.map(({ mistake }) => mistake.kind).sort())) {
  console.log(
    row(
      kind,
      outcomes.filter(({ mistake }) => mistake.kind === kind),
    ),
  );
}
console.log(row("all", outcomes));
