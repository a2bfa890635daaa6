import { describeFailure, EXIT, LocatedFailure, type Status, worse } from "../failure.js";
import type { Output } from "../options.js";
import { readVersion } from "../version.js";
import type { Finding, Format } from "./finding.js";
import { githubFormat } from "./github.js";
import { jsonFormat, standardFormat } from "./json.js";
import { sarifFormat } from "./sarif.js";
import type { Terminal } from "./terminal.js";
import { textFormat, writeFinding } from "./text.js";

const STATUS: Readonly<Record<Finding["severity"], Status>> = {
  warning: "valid",
  error: "invalid",
  fatal: "unchecked",
};

function formatFor(output: Output, terminal: Terminal): Format {
  if (output === "text") return textFormat(terminal);
  if (output === "json") return jsonFormat(terminal);
  if (output === "github") return githubFormat(terminal);
  return output === "sarif" ? sarifFormat(terminal, readVersion()) : standardFormat(terminal);
}

/** Counts the verdicts of a run, and passes its findings to a format. */
export class Report {
  readonly #format: Format | undefined;
  readonly #files: Record<Status, number> = { valid: 0, invalid: 0, unchecked: 0 };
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
    this.#format = output && formatFor(output, terminal);
  }

  async file(name: string, check: () => Promise<void>): Promise<void> {
    this.#fileStatus = "valid";
    this.#format?.startFile?.(name);
    await check().catch((error) => this.#addFailure(name, error));
    this.#files[this.#fileStatus]++;
    this.#format?.endFile?.(this.#fileStatus);
    this.terminal.clearProgress();
    await this.terminal.flush();
  }

  add(finding: Finding): void {
    this.mark(STATUS[finding.severity]);
    if (finding.severity === "error") this.#errors++;
    if (finding.severity === "warning") this.#warnings++;
    // The runner would show it twice.
    if (finding.severity === "fatal" && this.output !== "github") writeFinding(this.terminal, "stderr", finding);
    this.#format?.finding(finding);
  }

  #addFailure(file: string, error: unknown): void {
    if (error instanceof LocatedFailure) for (const finding of error.findings) this.add(finding);
    else this.add({ severity: "fatal", rule: "file", message: describeFailure(error), file });
  }

  addUnit(file: string, line: number, unit: { readonly valid: boolean }): void {
    if (!unit.valid) this.mark("invalid");
    this.#format?.unit?.(file, line, unit);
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
    this.#format?.finish?.({ ...counts, files: this.#files, status });
    await this.terminal.flush();
  }
}
