import type { PatchOperation } from "@keywright/messages";
import type { ReadError } from "../read/read-error.js";
import type { SourceText, Span } from "../read/source-text.js";

/** `endColumn` is the column after the last character. */
export interface TextRegion {
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
  /** The text of the first line; absent under `--mask`. */
  readonly text: string | undefined;
}

/** An error or a warning about a file. */
export interface Diagnostic {
  /** "error": the data is invalid. "fatal": it could not be checked. */
  readonly severity: "error" | "warning" | "fatal";
  /** The keyword that failed, or the kind of problem. */
  readonly rule: string;
  readonly message: string;
  readonly file: string;
  readonly region?: TextRegion | undefined;
  readonly instanceLocation?: string | undefined;
  readonly schemaLocation?: string | undefined;
  /** The property that the params name. */
  readonly property?: string | undefined;
  /** How many issues the message stands for, if it is several. */
  readonly count?: number;
  /** A function, since a fix takes trials, and only one report carries it. */
  readonly findFix?: () => readonly PatchOperation[] | undefined;
}

export function regionOf(source: SourceText, span: Span, mask: boolean): TextRegion {
  const { text } = source;
  let end = Math.min(span.end, text.length);
  while (end > span.start + 1 && /\s/.test(text[end - 1] as string)) end--;
  const from = source.position(Math.min(span.start, text.length));
  const to = text[span.start] === "\n" || end <= span.start ? from : source.position(end);
  const { line, column } = from;
  return { line, column, endLine: to.line, endColumn: to.column, text: mask ? undefined : source.lineText(line) };
}

export function readErrorDiagnostic(file: string, source: SourceText, readError: ReadError, mask: boolean): Diagnostic {
  const message = mask ? readError.maskedMessage : readError.message;
  return { severity: "fatal", rule: readError.rule, message, file, region: regionOf(source, readError.span, mask) };
}

/** The place in the data, then what is wrong there. */
export function sentenceOf({ instanceLocation, message }: Diagnostic): string {
  return instanceLocation ? `${instanceLocation} ${message}` : message;
}
