import { displayName, expandFiles } from "../files.js";
import type { ReportOptions } from "../options.js";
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

/** Checks each file that the arguments name. One that fails does not stop the others. */
export async function reportOn(
  args: readonly string[],
  report: Report,
  check: (file: string) => Promise<void>,
): Promise<void> {
  const { files, unmatched } = await expandFiles(args);
  for (const file of unmatched)
    report.add({ severity: "fatal", rule: "file", message: "no file matches this glob", file });
  for (const file of files) await report.file(displayName(file), () => check(file));
}
