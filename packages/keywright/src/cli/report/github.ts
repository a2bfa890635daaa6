import { isAbsolute, relative, resolve, sep } from "node:path";
import { type Diagnostic, sentenceOf } from "./diagnostic.js";
import { escapeUnsafe } from "./escape.js";
import { type ReportSummary, summaryLine } from "./summary.js";
import type { Terminal } from "./terminal.js";
import type { ReportWriter } from "./writer.js";

// The runner also unescapes line breaks, but `escapeUnsafe` has already removed those.
function escapeData(text: string): string {
  return escapeUnsafe(text).replaceAll("%", "%25");
}

function escapeProperty(text: string): string {
  return escapeData(text).replaceAll(":", "%3A").replaceAll(",", "%2C");
}

/** GitHub looks a file up from the repository's root, whatever the step's working directory. */
function inWorkspace(file: string): string {
  const workspace = process.env.GITHUB_WORKSPACE;
  const path = workspace && !/^(?:https?:|<stdin>$)/.test(file) ? relative(workspace, resolve(file)) : file;
  return (path.split(sep)[0] === ".." || isAbsolute(path) ? file : path).replaceAll(sep, "/");
}

function commandOf(diagnostic: Diagnostic): string {
  const { file, region, severity, rule } = diagnostic;
  const properties: Record<string, string | number> = { file: inWorkspace(file) };
  if (region) {
    // An annotation has columns only within one line, and its last column is inclusive.
    const endColumn = region.endLine === region.line ? Math.max(region.column, region.endColumn - 1) : region.column;
    Object.assign(properties, { line: region.line, col: region.column, endColumn });
  }
  properties.title = rule;
  const list = Object.entries(properties).map(([name, value]) => `${name}=${escapeProperty(String(value))}`);
  return `::${severity === "warning" ? "warning" : "error"} ${list.join(",")}::${escapeData(sentenceOf(diagnostic))}\n`;
}

/** Workflow commands, which GitHub Actions turns into annotations. */
export function githubWriter(terminal: Terminal): ReportWriter {
  return {
    diagnostic: (diagnostic: Diagnostic): void => terminal.write("stdout", commandOf(diagnostic)),
    finish(summary: ReportSummary): void {
      if (Object.values(summary.files).some(Boolean)) terminal.write("stdout", `${summaryLine(summary)}\n`);
    },
  };
}
