import { type ExactParser, isExtreme } from "./numbers.js";

const QUOTE = 0x22;
const BACKSLASH = 0x5c;
const SPACE = 0x20;
const MAX_DEPTH = 1000;

/** Up to 15 digits survive a double. Written out, not as `{16}`: only then does V8 skip ahead, 15 times as fast. */
const LONG_DIGITS = new RegExp("[\\d.]".repeat(16), "g");
const LITERAL = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?(?![^\s,\]}])/y;
const HUGE_EXPONENT = /\d[eE][-+]?\d\d\d\d*(?![^\s,\]}])/g;

/** A string that starts with U+0000 stands in for a long number while `JSON.parse` runs. */
const MARK = "\\u0000";

/** Whether it does no harm to read a literal as its double. */
export type Tolerance = (literal: string, double: number) => boolean;

function startsValue(code: number): boolean {
  return Number.isNaN(code) || code <= SPACE || code === 0x3a || code === 0x2c || code === 0x5b;
}

/**
 * `JSON.parse` drops a repeated key and rounds a number without a word. This makes sure, at a fraction of its cost,
 * that it does neither. It may give up on a good text, but accepts no bad one.
 *
 * It moves forward through a text of one value or of a value per line.
 */
export class QuickJson {
  /** Whether the last value holds a number that a double cannot. */
  exact = false;
  // Where the next of each is, so that no part of the text is searched twice.
  #colon = -1;
  #rounded = -1;
  #hugeExponent = -1;
  #extreme = false;

  /** Without `exactParser`, it gives up on a number that may need it. */
  constructor(
    private readonly text: string,
    private readonly exactParser?: ExactParser,
    private readonly tolerates?: Tolerance,
  ) {}

  /** The value from `start` to `end`, or `undefined` if that takes the careful parser. */
  read(start: number, end: number): unknown {
    if (this.#rounded < start) this.#rounded = this.#nextRounded(start);
    this.exact = false;
    this.#extreme = false;
    try {
      const literals: string[] | undefined = this.#rounded < end ? [] : undefined;
      const value = JSON.parse(literals ? this.#mark(start, end, literals) : this.text.slice(start, end));
      if (this.#countKeys(value, 0) !== this.#countWrittenKeys(start, end)) return undefined;
      if (this.#extreme && this.#hasHugeExponent(start, end)) return undefined;
      return literals ? this.#unmark(value, literals) : value;
    } catch {
      return undefined;
    }
  }

  /** A mark that lands inside a string makes the text malformed, as its backslash is then outside. */
  #mark(start: number, end: number, literals: string[]): string {
    const { text } = this;
    if (!this.exactParser || text.slice(start, end).includes(MARK)) return "";
    let marked = "";
    let done = start;
    for (; this.#rounded < end; this.#rounded = this.#nextRounded(done)) {
      marked += `${text.slice(done, this.#rounded)}"${MARK}${literals.length}"`;
      LITERAL.lastIndex = this.#rounded;
      LITERAL.test(text);
      done = LITERAL.lastIndex;
      literals.push(text.slice(this.#rounded, done));
    }
    return marked + text.slice(done, end);
  }

  #unmark(root: unknown, literals: readonly string[]): unknown {
    let left = literals.length;
    const restore = (value: unknown): unknown => {
      if (typeof value === "string" && value.charCodeAt(0) === 0) {
        const number = (this.exactParser as ExactParser)(literals[Number(value.slice(1))] as string);
        if (typeof number !== "number") this.exact = true;
        left--;
        return number;
      }
      if (typeof value !== "object" || value === null) return value;
      const members = value as Record<string | number, unknown>;
      for (const key of Array.isArray(value) ? value.keys() : Object.keys(value)) {
        const member = members[key];
        const restored = restore(member);
        if (restored !== member) members[key] = restored;
        if (left === 0) break;
      }
      return value;
    };
    const value = restore(root);
    // A mark that is left over stood in the place of a key.
    return left === 0 ? value : undefined;
  }

  /** Also notes a number that may have overflowed or underflowed. */
  #countKeys(value: unknown, depth: number): number {
    if (typeof value !== "object" || value === null) {
      if (typeof value === "number" && isExtreme(value)) this.#extreme = true;
      return 0;
    }
    if (depth > MAX_DEPTH) return Number.NaN;
    let count = 0;
    if (Array.isArray(value)) {
      for (let index = 0; index < value.length; index++) {
        const item = value[index];
        if (typeof item !== "string") count += this.#countKeys(item, depth + 1);
      }
      return count;
    }
    for (const key in value) {
      const member = (value as Record<string, unknown>)[key];
      count += typeof member === "string" ? 1 : 1 + this.#countKeys(member, depth + 1);
    }
    return count;
  }

  /** Counts the colons after an unescaped quote: one for each key, and one for a string that starts with a colon. */
  #countWrittenKeys(start: number, end: number): number {
    const text = this.text;
    let count = 0;
    let colon = this.#colon < start ? this.#nextColon(start) : this.#colon;
    for (; colon < end; colon = this.#nextColon(colon + 1)) {
      let quote = colon - 1;
      let code = text.charCodeAt(quote);
      while (code <= SPACE) code = text.charCodeAt(--quote);
      if (code !== QUOTE) continue;
      let backslashes = 0;
      while (text.charCodeAt(quote - backslashes - 1) === BACKSLASH) backslashes++;
      if (backslashes % 2 === 0) count++;
    }
    this.#colon = colon;
    return count;
  }

  #hasHugeExponent(start: number, end: number): boolean {
    if (this.#hugeExponent < start) {
      HUGE_EXPONENT.lastIndex = start;
      this.#hugeExponent = HUGE_EXPONENT.exec(this.text)?.index ?? this.text.length;
    }
    return this.#hugeExponent < end;
  }

  #nextColon(from: number): number {
    const colon = this.text.indexOf(":", from);
    return colon < 0 ? this.text.length : colon;
  }

  /** The offset of the next long literal that its double does not print as, and that is not tolerated. */
  #nextRounded(from: number): number {
    const text = this.text;
    LONG_DIGITS.lastIndex = from;
    while (LONG_DIGITS.test(text)) {
      let start = LONG_DIGITS.lastIndex - 16;
      if (text[start - 1] === "-") start--;
      LITERAL.lastIndex = start;
      if (!startsValue(text.charCodeAt(start - 1)) || !LITERAL.test(text)) continue;
      const literal = text.slice(start, LITERAL.lastIndex);
      const double = Number(literal);
      if (!this.tolerates?.(literal, double) && String(double) !== literal) return start;
      LONG_DIGITS.lastIndex = LITERAL.lastIndex;
    }
    return text.length;
  }
}
