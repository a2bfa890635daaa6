import { toSafeJson } from "./escape.js";
import type { Terminal } from "./terminal.js";
import type { ReportWriter } from "./writer.js";

/** The specification's output for each document, on a line of its own. */
export function standardWriter(terminal: Terminal): ReportWriter {
  return {
    diagnostic(): void {},
    unit(file: string, line: number, unit: object): void {
      terminal.write("stdout", `${toSafeJson({ file, line, ...unit })}\n`);
    },
  };
}
