import type { Status } from "../process/status.js";
import type { Diagnostic } from "./diagnostic.js";
import type { ReportSummary } from "./summary.js";

/** Writes the report in one output format. It must not keep the diagnostics, since there can be millions. */
export interface ReportWriter {
  startFile?(file: string): void;
  diagnostic(diagnostic: Diagnostic): void;
  /** Writes one document's output unit. Only the specification's output formats have this. */
  unit?(file: string, line: number, unit: object): void;
  endFile?(status: Status): void;
  finish?(summary: ReportSummary): void;
}
