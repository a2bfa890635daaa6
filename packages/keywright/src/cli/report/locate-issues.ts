import type { Issue } from "@keywright/core";
import type { ParsedDocument, TextPlace } from "../read/document.js";
import type { SourceText, Span } from "../read/source-text.js";
import { type Diagnostic, regionOf } from "./diagnostic.js";

/** A document, with its file's text and the file's name in reports. */
export interface NamedDocument {
  readonly name: string;
  readonly source: SourceText;
  readonly document: ParsedDocument;
}

const ABOUT_KEYS = ["additionalProperties", "unevaluatedProperties", "propertyNames"];

function isAboutKey(issue: Issue): boolean {
  for (let at: Issue["application"] | undefined = issue.application; at; at = at.parent) {
    if (at.keyword === "propertyNames") return true;
  }
  return ABOUT_KEYS.includes(issue.keyword);
}

/** The text to underline. For a YAML block that is its key, since the block's first line is one of its members. */
function spanOf(issue: Issue, { key, value }: TextPlace, source: SourceText): Span {
  if (!key) return value;
  if (isAboutKey(issue) || value.start === value.end) return key;
  const isBlock =
    typeof issue.instance === "object" && source.position(value.start).line > source.position(key.start).line;
  return isBlock ? key : value;
}

/** Finds each issue's place in the text. Positions are computed only here, so valid documents do not pay for them. */
export async function locateIssues(
  issues: readonly Issue[],
  file: NamedDocument,
  mask: boolean,
): Promise<Diagnostic[]> {
  const { name, source, document } = file;
  const places = await document.locate(issues.map((issue) => issue.instancePath));
  return issues.map((issue, index) => ({
    severity: "error",
    rule: issue.keyword,
    message: issue.message,
    file: name,
    region: regionOf(source, spanOf(issue, places[index] as TextPlace, source), mask),
    instanceLocation: issue.instanceLocation,
    schemaLocation: issue.schemaLocation,
  }));
}
