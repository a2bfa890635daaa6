import { inert, inertFileName } from "./escape.js";
import type { Finding, Reporter, Summary } from "./finding.js";
import { frameOf } from "./frame.js";
import type { Channel, Terminal } from "./terminal.js";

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

export function writeFinding(terminal: Terminal, channel: Channel, finding: Finding): void {
  const { file, region, severity, instanceLocation, message } = finding;
  const paint = painter(terminal, channel);
  const place = inertFileName(file) + (region ? `:${region.line}:${region.column}` : "");
  const label = severity === "warning" ? `${paint("yellow", "warning:")} ` : "";
  const pointer = instanceLocation ? `${paint("cyan", inert(shorten(instanceLocation)))} ` : "";
  let text = `${paint("bold", place)}  ${label}${pointer}${inert(message)}\n`;
  if (region?.text?.trim()) {
    const gutter = `  ${region.line} |`;
    const cells = Math.max(20, terminal.width(channel) - gutter.length - 1);
    const { code, indent, marks } = frameOf(region.text, region, cells);
    const underline = paint(severity === "warning" ? "yellow" : "red", "^".repeat(marks));
    text += `${paint("dim", gutter)} ${code}\n${paint("dim", "|".padStart(gutter.length))} ${" ".repeat(indent)}${underline}\n`;
  }
  terminal.write(channel, text);
}

/** Not `toLocaleString`, whose first call loads more than the whole run may take. */
export function formatCount(count: number): string {
  return String(count).replace(/\B(?=(?:\d{3})+$)/g, ",");
}

function counted(count: number, noun: string): string {
  return `${formatCount(count)} ${noun}${count === 1 ? "" : "s"}`;
}

export function summaryLine({ files, errors, warnings, records }: Summary): string {
  const total = files.valid + files.invalid + files.unchecked;
  const verdicts = [
    files.valid > 0 && `${formatCount(files.valid)} valid`,
    files.invalid > 0 && `${formatCount(files.invalid)} invalid`,
    files.unchecked > 0 && `${formatCount(files.unchecked)} could not be checked`,
  ];
  const findings = [errors > 0 && counted(errors, "issue"), warnings > 0 && counted(warnings, "warning")];
  const subject = counted(total, "file") + (records > 0 ? ` (${counted(records, "record")})` : "");
  const details = findings.filter(Boolean).join(", ");
  return `${subject}: ${verdicts.filter(Boolean).join(", ")}${details && `; ${details}`}`;
}

export function textReporter(terminal: Terminal): Reporter {
  let hasFindings = false;
  return {
    finding(finding: Finding): void {
      hasFindings = true;
      if (finding.severity !== "fatal") writeFinding(terminal, "stdout", finding);
    },
    finish(summary: Summary): void {
      if (Object.values(summary.files).every((count) => count === 0)) return;
      const line = painter(terminal, "stdout")(summary.status === "valid" ? "green" : "red", summaryLine(summary));
      terminal.write("stdout", `${hasFindings ? "\n" : ""}${line}\n`);
    },
  };
}
