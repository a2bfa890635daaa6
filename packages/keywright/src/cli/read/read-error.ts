import type { SourceText, Span } from "./source-text.js";

/** Why a text could not be read as a document. Readers return it in place of that document. */
export class ReadError extends Error {
  readonly span: Span;

  constructor(
    readonly rule: "syntax" | "duplicate-key" | "encoding" | "empty" | "limit" | "schema",
    message: string,
    start: number,
    end: number = start + 1,
    /** The message without anything quoted from the text, for `--mask`. */
    readonly maskedMessage: string = message,
  ) {
    super(message);
    this.span = { start, end };
  }
}

export function duplicateKey(key: string, second: Span, first: Span | undefined, source: SourceText): ReadError {
  const earlier = first && source.position(first.start);
  const where = earlier ? `; the first is at line ${earlier.line}, column ${earlier.column}` : "";
  const name = JSON.stringify(key.length > 60 ? `${key.slice(0, 60)}…` : key);
  return new ReadError("duplicate-key", `duplicate key ${name}${where}`, second.start, second.end);
}

export function tooDeep(offset: number): ReadError {
  return new ReadError("limit", "the data is nested too deeply to be read", offset);
}

/** A parser that recurses gives up with a `RangeError`. */
export function toReadError(error: unknown, offset: number): ReadError {
  if (error instanceof ReadError) return error;
  if (error instanceof RangeError && error.message.includes("call stack")) return tooDeep(offset);
  throw error;
}
