import { SchemaError } from "@keywright/core";
import { describeError } from "../../node/system-error.js";
import { dataOf } from "../report/data-of.js";
import type { Diagnostic } from "../report/diagnostic.js";
import { explainDocument } from "../report/explain-document.js";
import { locateIssues } from "../report/locate-issues.js";
import { LocatedError } from "../report/located-error.js";
import type { Compilers } from "./compilers.js";

/** Says why the schema at `uri` does not compile, with the place in its file or in a file that it refers to. */
export async function compileDiagnostics(error: unknown, uri: string, compilers: Compilers): Promise<Diagnostic[]> {
  if (error instanceof LocatedError) return [...error.diagnostics];
  const withoutRegion = (reason: unknown): Diagnostic[] => [
    { severity: "fatal", rule: "schema", message: describeError(reason), file: compilers.schemaFiles.nameOf(uri) },
  ];
  if (!(error instanceof SchemaError) || !error.errors[0]) return withoutRegion(error);

  const schema = dataOf(error.errors[0]);
  const file = [...compilers.schemaFiles.loaded].find(({ document }) => document.value === schema);
  const causes = error.cause instanceof LocatedError ? error.cause.diagnostics : [];
  if (!file) return causes.length > 0 ? [...causes] : withoutRegion(error.cause ?? error.errors[0].message);
  const diagnostics = await locateIssues(await explainDocument(error.errors, file, compilers.wording), file, {
    mask: file.masked,
  });
  return [...diagnostics.map((diagnostic): Diagnostic => ({ ...diagnostic, severity: "fatal" })), ...causes];
}
