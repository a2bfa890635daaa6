import type { Issue } from "@keywright/core";
import type { SchemaOptions } from "../options/options.js";
import type { DataPath, ParsedDocument, TextPlace } from "../read/document.js";
import { isRecord } from "../read/records.js";
import type { SourceText, Span } from "../read/source-text.js";
import { type Diagnostic, regionOf } from "./diagnostic.js";
import { fixForReport } from "./fix.js";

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

/** Whether the path leads to a property or an item that the written data leaves out. */
function isLeftOut(data: unknown, path: DataPath): boolean {
  let value = data;
  for (const key of path) {
    // A config's keyword may have converted this value, as from text to a list.
    if (!isRecord(value) && !Array.isArray(value)) return false;
    if (!Object.hasOwn(value, key)) return true;
    value = (value as Record<string, unknown>)[key];
  }
  return false;
}

/** For a YAML block the key is underlined, since the block's first line is one of its members. */
function containerSpan({ key, value }: TextPlace, source: SourceText): Span {
  return key && source.position(value.start).line > source.position(key.start).line ? key : value;
}

/** The text to underline. */
function spanOf(issue: Issue, place: TextPlace, source: SourceText): Span {
  const { key, value } = place;
  if (key && (isAboutKey(issue) || value.start === value.end)) return key;
  return typeof issue.instance === "object" ? containerSpan(place, source) : value;
}

/** Finds each issue's place in the text. Positions are computed only here, so valid documents do not pay for them. */
export async function locateIssues(
  issues: readonly Issue[],
  file: NamedDocument,
  { mask = false, fillDefaults = false }: Pick<SchemaOptions, "mask" | "fillDefaults">,
): Promise<Diagnostic[]> {
  const { name, source, document } = file;
  const places = await document.locate(issues.map((issue) => issue.instancePath));
  return issues.map((issue, index) => {
    const place = places[index] as TextPlace;
    // A default is not in the text, so its place is that of the object or array that it was put into.
    const isInDefault = fillDefaults && isLeftOut(document.value, issue.instancePath);
    return {
      severity: "error",
      rule: issue.keyword,
      message: isInDefault ? `${issue.message} (filled in from a default)` : issue.message,
      file: name,
      region: regionOf(source, isInDefault ? containerSpan(place, source) : spanOf(issue, place, source), mask),
      instanceLocation: issue.instanceLocation,
      schemaLocation: issue.schemaLocation,
      property: typeof issue.params.property === "string" ? issue.params.property : undefined,
      findFix: () => fixForReport(issue, document.value),
    };
  });
}
