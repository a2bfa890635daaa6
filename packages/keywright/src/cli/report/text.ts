import { frameOf } from "./code-frame.js";
import type { Diagnostic } from "./diagnostic.js";
import { escapeFileName, escapeUnsafe } from "./escape.js";
import { type ReportSummary, summaryLine } from "./summary.js";
import type { Channel, Terminal } from "./terminal.js";
import type { ReportWriter } from "./writer.js";

const STYLES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, cyan: 36 } as const;
const MAX_POINTER = 200;

type Paint = (style: keyof typeof STYLES, text: string) => string;

function painter(terminal: Terminal, channel: Channel): Paint {
  return terminal.hasColor(channel) ? (style, text) => `\u001b[${STYLES[style]}m${text}\u001b[0m` : (_, text) => text;
}

function shorten(pointer: string): string {
  if (pointer.length <= MAX_POINTER) return pointer;
  return `${pointer.slice(0, MAX_POINTER / 2)}…${pointer.slice(-MAX_POINTER / 2)}`;
}

export function writeDiagnostic(terminal: Terminal, channel: Channel, diagnostic: Diagnostic): void {
  const { file, region, severity, instanceLocation, message } = diagnostic;
  const paint = painter(terminal, channel);
  const place = escapeFileName(file) + (region ? `:${region.line}:${region.column}` : "");
  const label = severity === "warning" ? `${paint("yellow", "warning:")} ` : "";
  const pointer = instanceLocation ? `${paint("cyan", escapeUnsafe(shorten(instanceLocation)))} ` : "";
  let text = `${paint("bold", place)}  ${label}${pointer}${escapeUnsafe(message)}\n`;
  if (region?.text?.trim()) {
    const gutter = `  ${region.line} |`;
    const cells = Math.max(20, terminal.width(channel) - gutter.length - 1);
    const { code, indent, marks } = frameOf(region.text, region, cells);
    const underline = paint(severity === "warning" ? "yellow" : "red", "^".repeat(marks));
    text += `${paint("dim", gutter)} ${code}\n${paint("dim", "|".padStart(gutter.length))} ${" ".repeat(indent)}${underline}\n`;
  }
  terminal.write(channel, text);
}

export function textWriter(terminal: Terminal): ReportWriter {
  let hasDiagnostics = false;
  return {
    diagnostic(diagnostic: Diagnostic): void {
      hasDiagnostics = true;
      if (diagnostic.severity !== "fatal") writeDiagnostic(terminal, "stdout", diagnostic);
    },
    finish(summary: ReportSummary): void {
      if (Object.values(summary.files).every((count) => count === 0)) return;
      const line = painter(terminal, "stdout")(summary.status === "valid" ? "green" : "red", summaryLine(summary));
      terminal.write("stdout", `${hasDiagnostics ? "\n" : ""}${line}\n`);
    },
  };
}
