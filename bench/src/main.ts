import { describeMissing } from "../../fixtures/corpus/files.js";
import { type Options, parseOptions, type RowName, usage } from "./options.js";
import { describeMachine, readPage, writePage } from "./page.js";
import { progress, renderTable, type Section, targetTable } from "./report.js";
import { cold, fresh } from "./rows/cold.js";
import { fastify } from "./rows/fastify.js";
import { bundleSize, importTime } from "./rows/footprint.js";
import { heap, scaling } from "./rows/growth.js";
import { invalid } from "./rows/invalid.js";
import { parse } from "./rows/parse.js";
import { formats, warm } from "./rows/warm.js";

const rows: Record<RowName, (options: Options) => Promise<Section>> = {
  warm,
  cold,
  fresh,
  invalid,
  formats,
  parse,
  fastify,
  import: importTime,
  size: bundleSize,
  heap,
  scaling,
};

async function main(): Promise<void> {
  const missing = describeMissing(["workloads", "metaschemas", "schemastore", "mistakes.jsonl"]);
  if (missing) throw new Error(missing);
  const options = parseOptions(process.argv.slice(2));
  if (options.help) return console.log(usage);
  // Fails now, not after minutes of measuring.
  if (options.write) readPage();
  console.log(describeMachine());
  const sections: Section[] = [];
  const durations: string[] = [];
  for (const row of options.rows) {
    const start = performance.now();
    const section = await rows[row](options);
    progress("");
    for (const table of section.tables) console.log(renderTable(table));
    sections.push(section);
    durations.push(`${row} ${Math.round((performance.now() - start) / 1000)} s`);
  }
  const targets = sections.flatMap((section) => section.targets);
  if (targets.length > 0) console.log(renderTable(targetTable(targets)));
  if (options.workloads || options.engines) console.log("The verdicts cover only the chosen workloads and engines.");
  console.log(`Took: ${durations.join(", ")}`);
  if (options.write) writePage(sections);
}

await main().catch((error: Error) => {
  console.error(error.message);
  process.exit(2);
});
