import type { ReportOptions } from "../options/options.js";
import { expandFiles } from "../read/files.js";
import { Report } from "../report/report.js";
import { Terminal } from "../report/terminal.js";

export async function withReport(
  { output, quiet }: Pick<ReportOptions, "output" | "quiet">,
  work: (report: Report) => Promise<void>,
): Promise<void> {
  const report = new Report(new Terminal(), quiet ? undefined : output);
  await work(report);
  await report.finish();
}

/** The files that the arguments name. A glob that matches none is reported. */
export async function filesOf(args: readonly string[], report: Report): Promise<string[]> {
  const { files, unmatched } = await expandFiles(args);
  for (const file of unmatched) {
    report.add({ severity: "fatal", rule: "file", message: "no file matches this glob", file });
  }
  return files;
}
