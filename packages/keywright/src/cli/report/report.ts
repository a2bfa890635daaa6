import type { Output } from "../options/options.js";
import { describeCommandError } from "../process/command-error.js";
import { EXIT, type Status, worse } from "../process/status.js";
import { readVersion } from "../process/version.js";
import type { Diagnostic } from "./diagnostic.js";
import { inLineOrder } from "./for-reading.js";
import { githubWriter } from "./github.js";
import { jsonWriter } from "./json.js";
import { LocatedError } from "./located-error.js";
import { sarifWriter } from "./sarif.js";
import { standardWriter } from "./standard.js";
import type { Terminal } from "./terminal.js";
import { textWriter, writeDiagnostic } from "./text.js";
import type { ReportWriter } from "./writer.js";

const STATUS: Readonly<Record<Diagnostic["severity"], Status>> = {
  warning: "valid",
  error: "invalid",
  fatal: "unchecked",
};

function writerFor(output: Output, terminal: Terminal): ReportWriter {
  if (output === "text") return textWriter(terminal);
  if (output === "json") return jsonWriter(terminal);
  if (output === "github") return githubWriter(terminal);
  return output === "sarif" ? sarifWriter(terminal, readVersion()) : standardWriter(terminal);
}

/** Counts the verdicts of a run, and passes its diagnostics to the writer for the output format. */
export class Report {
  readonly #writer: ReportWriter | undefined;
  readonly #files: Record<Status, number> = { valid: 0, invalid: 0, unchecked: 0 };
  readonly #written = new Set<string>();
  #errors = 0;
  #warnings = 0;
  #records = 0;
  #status: Status = "valid";
  #fileStatus: Status = "valid";

  /** Without an `output`, only what could not be checked is reported. */
  constructor(
    readonly terminal: Terminal,
    private readonly output: Output | undefined,
  ) {
    this.#writer = output && writerFor(output, terminal);
  }

  /** A file that fails does not stop the others. */
  async file(name: string, check: () => Promise<void>): Promise<void> {
    this.#fileStatus = "valid";
    this.#writer?.startFile?.(name);
    await check().catch((error) => this.#addError(name, error));
    this.#files[this.#fileStatus]++;
    this.#writer?.endFile?.(this.#fileStatus);
    this.terminal.clearProgress();
    await this.terminal.flush();
  }

  /** One document's diagnostics in the order for this report: for text by line, and otherwise by relevance. */
  arrange(diagnostics: readonly Diagnostic[]): readonly Diagnostic[] {
    return this.isText ? inLineOrder(diagnostics) : diagnostics;
  }

  get isText(): boolean {
    return this.output === "text";
  }

  add(diagnostic: Diagnostic): void {
    this.mark(STATUS[diagnostic.severity]);
    if (diagnostic.severity === "error") this.#errors += diagnostic.count ?? 1;
    if (diagnostic.severity === "warning") this.#warnings++;
    // GitHub's log shows both streams, so there the annotation alone is enough.
    if (diagnostic.severity === "fatal" && this.output !== "github")
      writeDiagnostic(this.terminal, "stderr", diagnostic);
    this.#writer?.diagnostic(diagnostic);
  }

  /**
   * Like `add`, but writes a repeated diagnostic once. An error in a schema recurs in each schema that refers to it.
   */
  addOnce(diagnostic: Diagnostic): void {
    const { severity, file, region, message } = diagnostic;
    const key = JSON.stringify([severity, file, region?.line, region?.column, message]);
    if (this.#written.has(key)) this.mark(STATUS[severity]);
    else this.add(diagnostic);
    this.#written.add(key);
  }

  #addError(file: string, error: unknown): void {
    if (error instanceof LocatedError) for (const diagnostic of error.diagnostics) this.add(diagnostic);
    else this.add({ severity: "fatal", rule: "file", message: describeCommandError(error), file });
  }

  addUnit(file: string, line: number, unit: { readonly valid: boolean }): void {
    if (!unit.valid) this.mark("invalid");
    this.#writer?.unit?.(file, line, unit);
  }

  addRecords(count: number): void {
    this.#records += count;
  }

  mark(status: Status): void {
    this.#fileStatus = worse(this.#fileStatus, status);
    this.#status = worse(this.#status, status);
    // Set at once, so that the status is right if a closed pipe ends the run early.
    if (status !== "valid") process.exitCode = EXIT[this.#status];
  }

  /** Whether only verdicts are wanted, so that the caller need not collect issues. */
  get isQuiet(): boolean {
    return this.output === undefined;
  }

  async finish(): Promise<void> {
    const status = this.#status;
    process.exitCode = EXIT[status];
    const counts = { errors: this.#errors, warnings: this.#warnings, records: this.#records };
    this.#writer?.finish?.({ ...counts, files: this.#files, status });
    await this.terminal.flush();
  }
}
