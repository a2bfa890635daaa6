import { pathToFileURL } from "node:url";
import type { Issue, Validator } from "@keywright/core";
import { explain } from "@keywright/messages";
import { describeError } from "../../node/system-error.js";
import { isStandardOutput, type ValidateOptions } from "../options/options.js";
import { declaredSchema, type Place } from "../read/document.js";
import type { Span } from "../read/source.js";
import { type Finding, regionOf } from "../report/finding.js";
import { locateIssues, type Origin, withBranches } from "../report/locate-issues.js";
import { LocatedFailure } from "../report/located-error.js";
import type { Report } from "../report/report.js";
import type { Compilers } from "../schemas/compilers.js";
import { schemaFindings } from "../schemas/failure.js";

/** How many issues of one document `--all` lists. */
export const MAX_RAW_ISSUES = 100_000;

const NO_SCHEMA = "no schema: pass --schema, or name one in the file with $schema or # yaml-language-server: $schema=";

/** A document of a file under test. */
export interface Subject extends Origin {
  /** As on the command line. */
  readonly path: string;
}

/** Gives documents their verdicts, and reports them. */
export class Checker {
  /** The schemas whose mistakes are in the report already. */
  readonly #blamed = new Set<string>();

  /** `given` is the URI of `--schema`. */
  constructor(
    readonly options: ValidateOptions,
    readonly compilers: Compilers,
    readonly report: Report,
    readonly given: string | undefined,
  ) {}

  /** Whether the report has anything to say about a valid document. */
  get reportsValid(): boolean {
    return isStandardOutput(this.options.output) && !this.report.isQuiet;
  }

  /** The URI of a document's schema. `fallback` is that of the first document in its file. */
  schemaOf(subject: Subject, fallback: string | undefined): string {
    if (this.given !== undefined) return this.given;
    const { document, path } = subject;
    const reference = document.directive?.reference ?? declaredSchema(document.value);
    if (!reference) {
      if (fallback !== undefined) return fallback;
      throw new LocatedFailure([{ severity: "fatal", rule: "schema", message: NO_SCHEMA, file: subject.name }]);
    }
    const base = pathToFileURL(path).href;
    if (/^[a-z]:[\\/]/i.test(reference)) return pathToFileURL(reference).href;
    return URL.canParse(reference, base) ? new URL(reference, base).href : reference;
  }

  /** Throws if the schema cannot be used, which ends the file. */
  async check(subject: Subject, uri: string): Promise<void> {
    const validator = await this.compilers
      .validator(uri, subject.document.exact)
      .catch((error) => this.#refuse(subject, uri, error));
    try {
      await this.#validate(subject, validator);
    } catch (error) {
      // A limit, a loop of references, or an exception in a custom keyword.
      const rule = error instanceof Error && error.name === "LimitError" ? "limit" : "schema";
      this.report.add(this.#finding(subject, rule, `could not be checked: ${describeError(error)}`));
    }
  }

  async #validate(subject: Subject, validator: Validator): Promise<void> {
    const { report, options } = this;
    const { name, source, document } = subject;
    const { wording } = this.compilers;
    if (report.isQuiet) return report.mark(validator.isValid(document.value) ? "valid" : "invalid");
    if (isStandardOutput(options.output)) {
      const unit = validator.evaluate(document.value, wording)[options.output]();
      return report.addUnit(name, source.position(document.offset).line, unit);
    }
    const result = validator.validate(document.value, wording);
    if (result.valid) return;
    const { issues, cut } = options.all
      ? rawIssues(result.errors)
      : { issues: explain(result.errors, wording), cut: false };
    report.mark("invalid");
    for (const finding of await locateIssues(issues, subject, options.mask === true)) report.add(finding);
    if (!cut && !result.truncated) return;
    const message = `the list of issues is cut short${options.all ? "" : "; --all shows more"}`;
    report.add({ severity: "warning", rule: "limit", message, file: name });
  }

  async #refuse(subject: Subject, uri: string, error: unknown): Promise<never> {
    const { document } = subject;
    const name = this.compilers.library.nameOf(uri);
    const findings = await schemaFindings(error, uri, this.compilers);
    const span = document.directive?.span ?? ((await document.locate([["$schema"]]))[0] as Place).value;
    const [first] = findings;
    const reason = first && !first.region ? first.message : undefined;
    const own = this.#finding(subject, "schema", `cannot use the schema ${name}${reason ? `: ${reason}` : ""}`, span);
    const isNews = reason === undefined && !this.#blamed.has(uri);
    this.#blamed.add(uri);
    throw new LocatedFailure([own, ...(isNews ? findings : [])]);
  }

  #finding({ name, source, document }: Subject, rule: string, message: string, span?: Span): Finding {
    const place = span ?? { start: document.offset, end: document.offset + 1 };
    return {
      severity: "fatal",
      rule,
      message,
      file: name,
      region: regionOf(source, place, this.options.mask === true),
    };
  }
}

function rawIssues(errors: readonly Issue[]): { issues: Issue[]; cut: boolean } {
  const issues: Issue[] = [];
  for (const issue of withBranches(errors)) {
    if (issues.length === MAX_RAW_ISSUES) return { issues, cut: true };
    issues.push(issue);
  }
  return { issues, cut: false };
}
