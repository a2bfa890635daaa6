import type { Status } from "../process/status.js";
import type { Malformed } from "../read/malformed.js";
import type { Source, Span } from "../read/source.js";

/** `endColumn` is the column after the last character. */
export interface Region {
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
  /** The text of the first line; absent under `--mask`. */
  readonly text: string | undefined;
}

/** One thing to tell about a file. */
export interface Finding {
  /** "error": the data is invalid. "fatal": it could not be checked. */
  readonly severity: "error" | "warning" | "fatal";
  /** The keyword that failed, or the kind of problem. */
  readonly rule: string;
  readonly message: string;
  readonly file: string;
  readonly region?: Region | undefined;
  readonly instanceLocation?: string | undefined;
  readonly schemaLocation?: string | undefined;
}

export interface Summary {
  readonly files: Readonly<Record<Status, number>>;
  readonly errors: number;
  readonly warnings: number;
  /** Lines of JSON Lines files. */
  readonly records: number;
  readonly status: Status;
}

/** Writes one form of the report. It hears of everything in order and keeps no finding: a dump can hold millions. */
export interface Reporter {
  startFile?(file: string): void;
  finding(finding: Finding): void;
  /** Only the specification's formats have this: one document's output unit. */
  unit?(file: string, line: number, unit: object): void;
  endFile?(status: Status): void;
  finish?(summary: Summary): void;
}

export function regionOf(source: Source, span: Span, mask: boolean): Region {
  const { text } = source;
  let end = Math.min(span.end, text.length);
  while (end > span.start + 1 && /\s/.test(text[end - 1] as string)) end--;
  const from = source.position(Math.min(span.start, text.length));
  const to = text[span.start] === "\n" || end <= span.start ? from : source.position(end);
  const { line, column } = from;
  return { line, column, endLine: to.line, endColumn: to.column, text: mask ? undefined : source.lineText(line) };
}

export function malformedFinding(file: string, source: Source, malformed: Malformed, mask: boolean): Finding {
  const message = mask ? malformed.discreet : malformed.message;
  return { severity: "fatal", rule: malformed.rule, message, file, region: regionOf(source, malformed.span, mask) };
}

/** The place in the data, then what is wrong there. */
export function sentenceOf({ instanceLocation, message }: Finding): string {
  return instanceLocation ? `${instanceLocation} ${message}` : message;
}
