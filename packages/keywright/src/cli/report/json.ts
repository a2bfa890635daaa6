import type { Status } from "../process/status.js";
import { inertJson } from "./escape.js";
import type { Finding, Reporter, Summary } from "./finding.js";
import type { Terminal } from "./terminal.js";

function entryOf({ file, region, severity, rule, message, instanceLocation, schemaLocation }: Finding): object {
  const { text: _, ...place } = region ?? {};
  return { file, ...place, severity, keyword: rule, instanceLocation, message, schemaLocation };
}

/** One object, written as it grows: the issues first, since they can be too many to keep. */
export function jsonReporter(terminal: Terminal): Reporter {
  const files: string[] = [];
  let current = "";
  let separator = "";
  terminal.write("stdout", '{"issues":[');
  return {
    startFile(file: string): void {
      current = file;
    },
    finding(finding: Finding): void {
      terminal.write("stdout", `${separator}\n${inertJson(entryOf(finding))}`);
      separator = ",";
    },
    endFile(status: Status): void {
      files.push(`\n${inertJson({ file: current, status })}`);
    },
    finish({ status }: Summary): void {
      terminal.write("stdout", `\n],"files":[${files.join(",")}\n],"valid":${status === "valid"}}\n`);
    },
  };
}

/** The specification's output for each document, on a line of its own. */
export function standardReporter(terminal: Terminal): Reporter {
  return {
    finding(): void {},
    unit(file: string, line: number, unit: object): void {
      terminal.write("stdout", `${inertJson({ file, line, ...unit })}\n`);
    },
  };
}
