/** Offsets into a source's text; `end` is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export type Path = readonly (string | number)[];

/** Where a value is written, and its key if it has one. */
export interface Place {
  readonly key?: Span | undefined;
  readonly value: Span;
}

/** One value read from a text. */
export interface Document {
  readonly value: unknown;
  /** Whether it holds a number that a double cannot. */
  readonly exact: boolean;
  /** Where it starts. */
  readonly offset: number;
  /** The schema that a comment names. */
  readonly directive?: { readonly reference: string; readonly span: Span } | undefined;
  /** The place of each path, or of its nearest ancestor that is written. May read the text again. */
  locate(paths: readonly Path[]): Place[] | Promise<Place[]>;
}

/** Text that stands for no value. Readers return it in the place of the document that it spoils. */
export class Malformed extends Error {
  readonly span: Span;

  constructor(
    readonly rule: "syntax" | "duplicate-key" | "encoding" | "empty" | "limit",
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

export type Reading = Document | Malformed;

/** Lines and columns count from 1, columns in UTF-16 code units as editors and SARIF do. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** Text whose lines end in LF, and the number of its first line. */
export class Source {
  #lineStarts: number[] | undefined;

  constructor(
    readonly text: string,
    readonly firstLine: number = 1,
  ) {}

  position(offset: number): Position {
    const starts = this.#starts();
    let low = 0;
    for (let high = starts.length - 1; low < high; ) {
      const middle = (low + high + 1) >> 1;
      if ((starts[middle] as number) <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + this.firstLine, column: offset - (starts[low] as number) + 1 };
  }

  lineText(line: number): string {
    const starts = this.#starts();
    const next = starts[line - this.firstLine + 1];
    return this.text.slice(starts[line - this.firstLine], next === undefined ? undefined : next - 1);
  }

  #starts(): number[] {
    if (this.#lineStarts) return this.#lineStarts;
    const starts = [0];
    for (let end = this.text.indexOf("\n"); end >= 0; end = this.text.indexOf("\n", end + 1)) starts.push(end + 1);
    this.#lineStarts = starts;
    return starts;
  }
}

export function duplicateKey(key: string, second: Span, first: Span | undefined, source: Source): Malformed {
  const earlier = first && source.position(first.start);
  const where = earlier ? `; the first is at line ${earlier.line}, column ${earlier.column}` : "";
  const name = JSON.stringify(key.length > 60 ? `${key.slice(0, 60)}…` : key);
  return new Malformed("duplicate-key", `duplicate key ${name}${where}`, second.start, second.end);
}

/** A parser that recurses gives up with a `RangeError`. */
export function toMalformed(error: unknown, offset: number): Malformed {
  if (error instanceof Malformed) return error;
  if (error instanceof RangeError && error.message.includes("call stack")) {
    return new Malformed("limit", "the data is nested too deeply to be read", offset);
  }
  throw error;
}

/** Keeps `__proto__` an ordinary key, as `JSON.parse` does. */
export function setProperty(object: Record<string, unknown>, key: string, value: unknown): void {
  if (key !== "__proto__") object[key] = value;
  else Object.defineProperty(object, key, { value, enumerable: true, writable: true, configurable: true });
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype;
}
