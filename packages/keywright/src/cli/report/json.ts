import type { Status } from "../process/status.js";
import type { Diagnostic } from "./diagnostic.js";
import { toSafeJson } from "./escape.js";
import type { ReportSummary } from "./summary.js";
import type { Terminal } from "./terminal.js";
import type { ReportWriter } from "./writer.js";

function entryOf(diagnostic: Diagnostic): object {
  const { file, region, severity, rule, message, instanceLocation, schemaLocation, findFix } = diagnostic;
  const { text: _, ...place } = region ?? {};
  return { file, ...place, severity, keyword: rule, instanceLocation, message, schemaLocation, fix: findFix?.() };
}

/** One object, written as it grows: the issues first, since they can be too many to keep. */
export function jsonWriter(terminal: Terminal): ReportWriter {
  const files: string[] = [];
  let current = "";
  let separator = "";
  terminal.write("stdout", '{"issues":[');
  return {
    startFile(file: string): void {
      current = file;
    },
    diagnostic(diagnostic: Diagnostic): void {
      terminal.write("stdout", `${separator}\n${toSafeJson(entryOf(diagnostic))}`);
      separator = ",";
    },
    endFile(status: Status): void {
      files.push(`\n${toSafeJson({ file: current, status })}`);
    },
    finish({ status }: ReportSummary): void {
      terminal.write("stdout", `\n],"files":[${files.join(",")}\n],"valid":${status === "valid"}}\n`);
    },
  };
}
