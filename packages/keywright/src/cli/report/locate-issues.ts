import type { Issue } from "@keywright/core";
import type { Document, Place } from "../read/document.js";
import type { Source, Span } from "../read/source.js";
import { type Finding, regionOf } from "./finding.js";

/** A document, and what reports call its file. */
export interface Origin {
  readonly name: string;
  readonly source: Source;
  readonly document: Document;
}

const ABOUT_KEYS = ["additionalProperties", "unevaluatedProperties", "propertyNames"];

function isAboutKey(issue: Issue): boolean {
  for (let at: Issue["application"] | undefined = issue.application; at; at = at.parent) {
    if (at.keyword === "propertyNames") return true;
  }
  return ABOUT_KEYS.includes(issue.keyword);
}

/** A block in YAML starts below its key, at a line that is about something else. */
function spanOf(issue: Issue, { key, value }: Place, source: Source): Span {
  if (!key) return value;
  if (isAboutKey(issue) || value.start === value.end) return key;
  const isBlock =
    typeof issue.instance === "object" && source.position(value.start).line > source.position(key.start).line;
  return isBlock ? key : value;
}

/** Gives each issue its place in the text. Nothing else asks for positions, so valid documents cost none. */
export async function locateIssues(issues: readonly Issue[], origin: Origin, mask: boolean): Promise<Finding[]> {
  const { name, source, document } = origin;
  const places = await document.locate(issues.map((issue) => issue.instancePath));
  return issues.map((issue, index) => ({
    severity: "error",
    rule: issue.keyword,
    message: issue.message,
    file: name,
    region: regionOf(source, spanOf(issue, places[index] as Place, source), mask),
    instanceLocation: issue.instanceLocation,
    schemaLocation: issue.schemaLocation,
  }));
}

/** Each issue, followed by those of its branches. Lazy, as a recursive union can have exponentially many. */
export function* withBranches(issues: readonly Issue[]): Generator<Issue> {
  for (const issue of issues) {
    yield issue;
    for (const branch of issue.branches ?? []) yield* withBranches(branch);
  }
}
