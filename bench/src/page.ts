import { readFileSync, writeFileSync } from "node:fs";
import { arch, cpus, totalmem, type } from "node:os";
import { join } from "node:path";
import { renderChart } from "./chart.js";
import { root } from "./outcome.js";
import { renderTable, type Section } from "./report.js";

const pageFile = join(root, "docs", "performance.md");
const startMarker = "<!-- bench:start -->";
const endMarker = "<!-- bench:end -->";

const packages = [
  "ajv",
  "ajv-formats",
  "ajv-draft-04",
  "ata-validator",
  "tjs",
  "typebox",
  "@cfworker/json-schema",
  "fastify",
];

export function describeMachine(): string {
  const versions = packages.map((name) => {
    const manifest = readFileSync(join(root, "bench", "node_modules", name, "package.json"), "utf8");
    return `\`${name}\` ${JSON.parse(manifest).version}`;
  });
  const hardware = `${cpus()[0]?.model.trim()}, ${cpus().length} cores, ${Math.round(totalmem() / 2 ** 30)} GiB`;
  const software = `${type()} ${arch()}, Node ${process.versions.node} (V8 ${process.versions.v8})`;
  return `Measured on ${hardware}, ${software}.\nPeers: ${versions.join(", ")}.\n`;
}

/** The written text before and after the figures. */
export function readPage(): [before: string, after: string] {
  const page = readFileSync(pageFile, "utf8");
  const start = page.indexOf(startMarker);
  const end = page.indexOf(endMarker, start);
  if (start < 0 || end < 0) throw new Error(`docs/performance.md needs ${startMarker} and then ${endMarker}`);
  return [page.slice(0, start + startMarker.length), page.slice(end)];
}

export function writePage(sections: readonly Section[]): void {
  const [before, after] = readPage();
  const results = sections.flatMap(({ targets }) => targets).map(({ measure, result }) => [measure, result]);
  const figures = [
    describeMachine(),
    "![Bar chart of each validator's speed relative to Ajv, warm and cold](performance.svg)\n",
    renderTable({ title: "Summary", head: ["Measure", "Result"], rows: results, prose: true }),
    ...sections.flatMap(({ tables }) => tables).map(renderTable),
  ];
  writeFileSync(pageFile, `${before}\n\n${figures.join("\n")}\n${after}`);
  writeFileSync(join(root, "docs", "performance.svg"), renderChart(sections.flatMap(({ panels }) => panels ?? [])));
}
