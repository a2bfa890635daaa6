import { type Issue, SchemaError } from "@keywright/core";
import { explain } from "@keywright/messages";
import { describeError } from "../../node/system-error.js";
import type { Finding } from "../report/finding.js";
import { locateIssues } from "../report/locate-issues.js";
import { LocatedFailure } from "../report/located-error.js";
import type { Compilers } from "./compilers.js";

/** The schema document that an issue of a `SchemaError` is about. */
function documentOf(issue: Issue): unknown {
  let root = issue.application;
  while (root.parent) root = root.parent;
  return root.instance;
}

/** Tells why the schema at `uri` does not compile, at the place in its file or in one that it refers to. */
export async function schemaFindings(error: unknown, uri: string, compilers: Compilers): Promise<Finding[]> {
  if (error instanceof LocatedFailure) return [...error.findings];
  const unplaced = (reason: unknown): Finding[] => [
    { severity: "fatal", rule: "schema", message: describeError(reason), file: compilers.library.nameOf(uri) },
  ];
  if (!(error instanceof SchemaError) || !error.errors[0]) return unplaced(error);

  const schema = documentOf(error.errors[0]);
  const file = [...compilers.library.files].find(({ document }) => document.value === schema);
  const causes = error.cause instanceof LocatedFailure ? error.cause.findings : [];
  if (!file) return causes.length > 0 ? [...causes] : unplaced(error.cause ?? error.errors[0].message);
  const findings = await locateIssues(explain(error.errors, compilers.wording), file, file.masked);
  return [...findings.map((finding): Finding => ({ ...finding, severity: "fatal" })), ...causes];
}
