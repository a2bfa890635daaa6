import type { Source, Span } from "./source.js";

/** Text that stands for no value. Readers return it in the place of the document that it spoils. */
export class Malformed extends Error {
  readonly span: Span;

  constructor(
    readonly rule: "syntax" | "duplicate-key" | "encoding" | "empty" | "limit" | "schema",
    message: string,
    start: number,
    end: number = start + 1,
    /** The message without anything quoted from the text, for `--mask`. */
    readonly discreet: string = message,
  ) {
    super(message);
    this.span = { start, end };
  }
}

export function duplicateKey(key: string, second: Span, first: Span | undefined, source: Source): Malformed {
  const earlier = first && source.position(first.start);
  const where = earlier ? `; the first is at line ${earlier.line}, column ${earlier.column}` : "";
  const name = JSON.stringify(key.length > 60 ? `${key.slice(0, 60)}…` : key);
  return new Malformed("duplicate-key", `duplicate key ${name}${where}`, second.start, second.end);
}

export function tooDeep(offset: number): Malformed {
  return new Malformed("limit", "the data is nested too deeply to be read", offset);
}

/** A parser that recurses gives up with a `RangeError`. */
export function toMalformed(error: unknown, offset: number): Malformed {
  if (error instanceof Malformed) return error;
  if (error instanceof RangeError && error.message.includes("call stack")) return tooDeep(offset);
  throw error;
}
