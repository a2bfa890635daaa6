import { type ExactParser, isExtreme } from "./numbers.js";

const QUOTE = 0x22;
const BACKSLASH = 0x5c;
const SPACE = 0x20;
const COLON = 0x3a;
const COMMA = 0x2c;
const OPENING_BRACKET = 0x5b;
const MAX_DEPTH = 1000;

/** A double holds any 15 digits. The class is repeated, since V8 searches for that 15 times as fast as for `{16}`. */
const LONG_DIGITS = new RegExp("[\\d.]".repeat(16), "g");
const LITERAL = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?(?![^\s,\]}])/y;
const HUGE_EXPONENT = /\d[eE][-+]?\d\d\d\d*(?![^\s,\]}])/g;

/** A string that starts with U+0000 stands in for a long number while `JSON.parse` runs. */
const PLACEHOLDER = "\\u0000";

/** Whether a literal may be rounded to its double without changing any verdict. */
export type CanRound = (literal: string, double: number) => boolean;

/** `code` is NaN at the start of the text. */
function mayPrecedeValue(code: number): boolean {
  return Number.isNaN(code) || code <= SPACE || code === COLON || code === COMMA || code === OPENING_BRACKET;
}

/**
 * Reads JSON with `JSON.parse`, and cheaply checks that it has neither dropped a repeated key nor rounded a number. It
 * may give up on a valid text, but never accepts an invalid one.
 *
 * The text holds one value, or one per line. Calls of `read` must go through it in order.
 */
export class QuickJson {
  /** Whether the last value holds a number that a double cannot. */
  exact = false;
  // The offset of the next occurrence of each, so that no part of the text is searched twice.
  #colon = -1;
  #rounded = -1;
  #hugeExponent = -1;
  #sawExtreme = false;

  /** Without `exactParser`, it gives up on a number that may need it. */
  constructor(
    private readonly text: string,
    private readonly exactParser?: ExactParser,
    private readonly canRound?: CanRound,
  ) {}

  /** The value from `start` to `end`, or `undefined` if the caller has to use the full parser. */
  read(start: number, end: number): unknown {
    if (this.#rounded < start) this.#rounded = this.#nextRounded(start);
    this.exact = false;
    this.#sawExtreme = false;
    try {
      const literals: string[] | undefined = this.#rounded < end ? [] : undefined;
      const value = JSON.parse(literals ? this.#withPlaceholders(start, end, literals) : this.text.slice(start, end));
      if (this.#countKeys(value, 0) !== this.#countWrittenKeys(start, end)) return undefined;
      if (this.#sawExtreme && this.#hasHugeExponent(start, end)) return undefined;
      return literals ? this.#restoreNumbers(value, literals) : value;
    } catch {
      return undefined;
    }
  }

  /**
   * The text with a placeholder string for each long number, whose literal is added to `literals`. A placeholder inside
   * a string makes the text malformed, since its backslash is then outside. So does returning "" to give up.
   */
  #withPlaceholders(start: number, end: number, literals: string[]): string {
    const { text } = this;
    if (!this.exactParser || text.slice(start, end).includes(PLACEHOLDER)) return "";
    let replaced = "";
    let done = start;
    for (; this.#rounded < end; this.#rounded = this.#nextRounded(done)) {
      replaced += `${text.slice(done, this.#rounded)}"${PLACEHOLDER}${literals.length}"`;
      LITERAL.lastIndex = this.#rounded;
      LITERAL.test(text);
      done = LITERAL.lastIndex;
      literals.push(text.slice(this.#rounded, done));
    }
    return replaced + text.slice(done, end);
  }

  #restoreNumbers(root: unknown, literals: readonly string[]): unknown {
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
    // If a placeholder is left over, it was a key, and a number as a key is not JSON.
    return left === 0 ? value : undefined;
  }

  /**
   * Counts the keys in a parsed value. Also sets `#sawExtreme` for a number that may have overflowed or underflowed.
   */
  #countKeys(value: unknown, depth: number): number {
    if (typeof value !== "object" || value === null) {
      if (typeof value === "number" && isExtreme(value)) this.#sawExtreme = true;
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

  /**
   * Counts the keys in the text, as colons after an unescaped quote. A string that starts with a colon counts too,
   * which only makes `read` give up.
   */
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

  /** The offset of the next long literal that a double would change, unless `canRound` allows that. */
  #nextRounded(from: number): number {
    const text = this.text;
    LONG_DIGITS.lastIndex = from;
    while (LONG_DIGITS.test(text)) {
      let start = LONG_DIGITS.lastIndex - 16;
      if (text[start - 1] === "-") start--;
      LITERAL.lastIndex = start;
      if (!mayPrecedeValue(text.charCodeAt(start - 1)) || !LITERAL.test(text)) continue;
      const literal = text.slice(start, LITERAL.lastIndex);
      const double = Number(literal);
      if (!this.canRound?.(literal, double) && String(double) !== literal) return start;
      LONG_DIGITS.lastIndex = LITERAL.lastIndex;
    }
    return text.length;
  }
}
