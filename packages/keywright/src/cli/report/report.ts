import type { Output } from "../options/options.js";
import { describeFailure } from "../process/command-error.js";
import { EXIT, type Status, worse } from "../process/status.js";
import { readVersion } from "../process/version.js";
import type { Finding, Reporter } from "./finding.js";
import { githubReporter } from "./github.js";
import { jsonReporter, standardReporter } from "./json.js";
import { LocatedFailure } from "./located-error.js";
import { sarifReporter } from "./sarif.js";
import type { Terminal } from "./terminal.js";
import { textReporter, writeFinding } from "./text.js";

const STATUS: Readonly<Record<Finding["severity"], Status>> = {
  warning: "valid",
  error: "invalid",
  fatal: "unchecked",
};

function reporterFor(output: Output, terminal: Terminal): Reporter {
  if (output === "text") return textReporter(terminal);
  if (output === "json") return jsonReporter(terminal);
  if (output === "github") return githubReporter(terminal);
  return output === "sarif" ? sarifReporter(terminal, readVersion()) : standardReporter(terminal);
}

/** Counts the verdicts of a run, and passes its findings to a reporter. */
export class Report {
  readonly #reporter: Reporter | undefined;
  readonly #files: Record<Status, number> = { valid: 0, invalid: 0, unchecked: 0 };
  readonly #told = new Set<string>();
  #errors = 0;
  #warnings = 0;
  #records = 0;
  #status: Status = "valid";
  #fileStatus: Status = "valid";

  /** Without an `output`, only what could not be checked is told. */
  constructor(
    readonly terminal: Terminal,
    private readonly output: Output | undefined,
  ) {
    this.#reporter = output && reporterFor(output, terminal);
  }

  /** A file that fails does not stop the others. */
  async file(name: string, check: () => Promise<void>): Promise<void> {
    this.#fileStatus = "valid";
    this.#reporter?.startFile?.(name);
    await check().catch((error) => this.#addFailure(name, error));
    this.#files[this.#fileStatus]++;
    this.#reporter?.endFile?.(this.#fileStatus);
    this.terminal.clearProgress();
    await this.terminal.flush();
  }

  add(finding: Finding): void {
    this.mark(STATUS[finding.severity]);
    if (finding.severity === "error") this.#errors++;
    if (finding.severity === "warning") this.#warnings++;
    // The runner would show it twice.
    if (finding.severity === "fatal" && this.output !== "github") writeFinding(this.terminal, "stderr", finding);
    this.#reporter?.finding(finding);
  }

  /** For a mistake in a schema, which spoils each one that refers to it. */
  addOnce(finding: Finding): void {
    const { severity, file, region, message } = finding;
    const key = JSON.stringify([severity, file, region?.line, region?.column, message]);
    if (this.#told.has(key)) this.mark(STATUS[severity]);
    else this.add(finding);
    this.#told.add(key);
  }

  #addFailure(file: string, error: unknown): void {
    if (error instanceof LocatedFailure) for (const finding of error.findings) this.add(finding);
    else this.add({ severity: "fatal", rule: "file", message: describeFailure(error), file });
  }

  addUnit(file: string, line: number, unit: { readonly valid: boolean }): void {
    if (!unit.valid) this.mark("invalid");
    this.#reporter?.unit?.(file, line, unit);
  }

  addRecords(count: number): void {
    this.#records += count;
  }

  mark(status: Status): void {
    this.#fileStatus = worse(this.#fileStatus, status);
    this.#status = worse(this.#status, status);
    // Kept current, for a run that a closed pipe cuts short.
    if (status !== "valid") process.exitCode = EXIT[this.#status];
  }

  /** Then issues need not be worked out. */
  get isQuiet(): boolean {
    return this.output === undefined;
  }

  async finish(): Promise<void> {
    const status = this.#status;
    process.exitCode = EXIT[status];
    const counts = { errors: this.#errors, warnings: this.#warnings, records: this.#records };
    this.#reporter?.finish?.({ ...counts, files: this.#files, status });
    await this.terminal.flush();
  }
}
