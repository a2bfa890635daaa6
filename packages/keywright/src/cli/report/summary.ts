import type { Status } from "../process/status.js";

export interface ReportSummary {
  readonly files: Readonly<Record<Status, number>>;
  readonly errors: number;
  readonly warnings: number;
  /** Lines of JSON Lines files. */
  readonly records: number;
  readonly status: Status;
}

/** Avoids `toLocaleString`, whose first call loads locale data and can take longer than a short run. */
export function formatCount(count: number): string {
  return String(count).replace(/\B(?=(?:\d{3})+$)/g, ",");
}

function counted(count: number, noun: string): string {
  return `${formatCount(count)} ${noun}${count === 1 ? "" : "s"}`;
}

export function summaryLine({ files, errors, warnings, records }: ReportSummary): string {
  const total = files.valid + files.invalid + files.unchecked;
  const verdicts = [
    files.valid > 0 && `${formatCount(files.valid)} valid`,
    files.invalid > 0 && `${formatCount(files.invalid)} invalid`,
    files.unchecked > 0 && `${formatCount(files.unchecked)} could not be checked`,
  ];
  const diagnostics = [errors > 0 && counted(errors, "issue"), warnings > 0 && counted(warnings, "warning")];
  const subject = counted(total, "file") + (records > 0 ? ` (${counted(records, "record")})` : "");
  const details = diagnostics.filter(Boolean).join(", ");
  return `${subject}: ${verdicts.filter(Boolean).join(", ")}${details && `; ${details}`}`;
}
