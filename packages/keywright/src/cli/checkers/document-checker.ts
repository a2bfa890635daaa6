import { pathToFileURL } from "node:url";
import type { Validator } from "@keywright/core";
import { describeError } from "../../node/system-error.js";
import { isStandardOutput, type ValidateOptions } from "../options/options.js";
import { declaredSchema, type TextPlace } from "../read/document.js";
import type { Span } from "../read/source-text.js";
import { type Diagnostic, regionOf } from "../report/diagnostic.js";
import { explainDocument } from "../report/explain-document.js";
import { joinMissing } from "../report/for-reading.js";
import { locateIssues, type NamedDocument } from "../report/locate-issues.js";
import { LocatedError } from "../report/located-error.js";
import type { Report } from "../report/report.js";
import { compileDiagnostics } from "../schemas/compile-diagnostics.js";
import type { Compilers } from "../schemas/compilers.js";
import { defaultsParser, filledValue } from "../schemas/defaults.js";
import { rawIssues } from "./raw-issues.js";

const NO_SCHEMA = "no schema: pass --schema, or name one in the file with $schema or # yaml-language-server: $schema=";

/** A document to validate. */
export interface InputDocument extends NamedDocument {
  /** The file's path as it was given on the command line. */
  readonly path: string;
}

/** Validates documents and adds the results to the report. */
export class DocumentChecker {
  /** The URIs of the schemas whose errors are in the report already. */
  readonly #reportedSchemas = new Set<string>();

  /** `schemaOption` is the URI of the schema that `--schema` names, if any. */
  constructor(
    readonly options: ValidateOptions,
    readonly compilers: Compilers,
    readonly report: Report,
    readonly schemaOption: string | undefined,
  ) {}

  /** Whether the report has anything to say about a valid document. */
  get reportsValid(): boolean {
    return isStandardOutput(this.options.output) && !this.report.isQuiet;
  }

  /** The URI of a document's schema. `fallback` is that of the first document in its file. */
  schemaOf(input: InputDocument, fallback: string | undefined): string {
    if (this.schemaOption !== undefined) return this.schemaOption;
    const { document, path } = input;
    const reference = document.directive?.reference ?? declaredSchema(document.value);
    if (!reference) {
      if (fallback !== undefined) return fallback;
      throw new LocatedError([{ severity: "fatal", rule: "schema", message: NO_SCHEMA, file: input.name }]);
    }
    const base = pathToFileURL(path).href;
    if (/^[a-z]:[\\/]/i.test(reference)) return pathToFileURL(reference).href;
    return URL.canParse(reference, base) ? new URL(reference, base).href : reference;
  }

  /** Throws if the schema cannot be used. The caller then skips the rest of the file. */
  async check(input: InputDocument, uri: string): Promise<void> {
    const validator = await this.compilers
      .validator(uri, input.document.exact)
      .catch((error) => this.#throwSchemaError(input, uri, error));
    try {
      await this.#validate(input, validator);
    } catch (error) {
      // A limit, a loop of references, or an exception in a custom keyword.
      const rule = error instanceof Error && error.name === "LimitError" ? "limit" : "schema";
      this.report.add(this.#fatal(input, rule, `could not be checked: ${describeError(error)}`));
    }
  }

  async #validate(input: InputDocument, validator: Validator): Promise<void> {
    const { report, options } = this;
    const { name, source, document } = input;
    const { wording } = this.compilers;
    const { value } = document;
    const parser = options.fillDefaults ? defaultsParser(validator) : undefined;
    if (!report.isQuiet && isStandardOutput(options.output)) {
      const checked = parser ? filledValue(parser.parse(value, wording), value) : value;
      const unit = validator.evaluate(checked, wording)[options.output]();
      return report.addUnit(name, source.position(document.offset).line, unit);
    }
    // A config may bring asynchronous keywords.
    const result = await (parser ? parser.parseAsync(value, wording) : validator.validateAsync(value, wording));
    if (report.isQuiet) return report.mark(result.valid ? "valid" : "invalid");
    if (result.valid) return;
    const { issues, cut } = options.all
      ? rawIssues(result.errors)
      : { issues: await explainDocument(result.errors, input, wording), cut: false };
    report.mark("invalid");
    const located = await locateIssues(issues, input, options);
    const diagnostics = report.isText && !options.all ? joinMissing(located, wording.locale) : located;
    for (const diagnostic of report.arrange(diagnostics)) report.add(diagnostic);
    if (!cut && !result.truncated) return;
    const message = `the list of issues is cut short${options.all ? "" : "; --all shows more"}`;
    report.add({ severity: "warning", rule: "limit", message, file: name });
  }

  /** Throws a diagnostic at the document's reference to its schema, followed the first time by the schema's errors. */
  async #throwSchemaError(input: InputDocument, uri: string, error: unknown): Promise<never> {
    const { document } = input;
    const name = this.compilers.schemaFiles.nameOf(uri);
    const diagnostics = await compileDiagnostics(error, uri, this.compilers);
    const span = document.directive?.span ?? ((await document.locate([["$schema"]]))[0] as TextPlace).value;
    const [first] = diagnostics;
    const reason = first && !first.region ? first.message : undefined;
    const own = this.#fatal(input, "schema", `cannot use the schema ${name}${reason ? `: ${reason}` : ""}`, span);
    const showsSchemaErrors = reason === undefined && !this.#reportedSchemas.has(uri);
    this.#reportedSchemas.add(uri);
    throw new LocatedError([own, ...(showsSchemaErrors ? this.report.arrange(diagnostics) : [])]);
  }

  #fatal({ name, source, document }: InputDocument, rule: string, message: string, span?: Span): Diagnostic {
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
