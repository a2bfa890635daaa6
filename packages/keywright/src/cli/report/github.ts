import { isAbsolute, relative, resolve, sep } from "node:path";
import { inert } from "./escape.js";
import { type Finding, type Reporter, type Summary, sentenceOf } from "./finding.js";
import type { Terminal } from "./terminal.js";
import { summaryLine } from "./text.js";

// `inert` leaves no line break, so of what the runner unescapes only these remain.
function escapeData(text: string): string {
  return inert(text).replaceAll("%", "%25");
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

function commandOf(finding: Finding): string {
  const { file, region, severity, rule } = finding;
  const properties: Record<string, string | number> = { file: inWorkspace(file) };
  if (region) {
    // An annotation has columns only within one line, and its last column is inclusive.
    const endColumn = region.endLine === region.line ? Math.max(region.column, region.endColumn - 1) : region.column;
    Object.assign(properties, { line: region.line, col: region.column, endColumn });
  }
  properties.title = rule;
  const list = Object.entries(properties).map(([name, value]) => `${name}=${escapeProperty(String(value))}`);
  return `::${severity === "warning" ? "warning" : "error"} ${list.join(",")}::${escapeData(sentenceOf(finding))}\n`;
}

/** Workflow commands, which GitHub Actions turns into annotations. */
export function githubReporter(terminal: Terminal): Reporter {
  return {
    finding: (finding: Finding): void => terminal.write("stdout", commandOf(finding)),
    finish(summary: Summary): void {
      if (Object.values(summary.files).some(Boolean)) terminal.write("stdout", `${summaryLine(summary)}\n`);
    },
  };
}
