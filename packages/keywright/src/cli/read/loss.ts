const QUOTE = 0x22;
const BACKSLASH = 0x5c;
const SPACE = 0x20;
const MAX_DEPTH = 1000;

/** Up to 15 digits survive a double. Written out, not as `{16}`: only then does V8 skip ahead, 15 times as fast. */
const LONG_DIGITS = new RegExp("[\\d.]".repeat(16), "g");
const LITERAL = /-?\d+(?:\.\d+)?(?:[eE][-+]?\d+)?(?![^\s,\]}])/y;
const HUGE_EXPONENT = /\d[eE][-+]?\d\d\d/;

function startsValue(code: number): boolean {
  return Number.isNaN(code) || code <= SPACE || code === 0x3a || code === 0x2c || code === 0x5b;
}

/**
 * `JSON.parse` drops a repeated key and rounds a number without a word. This tells, at a fraction of its cost, that
 * it did neither. It may suspect a text wrongly, but clears none wrongly.
 *
 * It moves forward through a text of one value or of a value per line.
 */
export class LossDetector {
  #colon: number;
  #rounded: number;
  #extreme = false;

  constructor(private readonly text: string) {
    this.#colon = this.#nextColon(0);
    this.#rounded = this.#nextRounded(0);
  }

  /** `value` is what `JSON.parse` made of the text from `start` to `end`. */
  isLossless(value: unknown, start: number, end: number): boolean {
    if (this.#rounded < start) this.#rounded = this.#nextRounded(start);
    if (this.#rounded < end) return false;
    this.#extreme = false;
    if (this.#countKeys(value, 0) !== this.#countWrittenKeys(start, end)) return false;
    return !(this.#extreme && HUGE_EXPONENT.test(this.text.slice(start, end)));
  }

  /** Also notes a number that may have overflowed or underflowed. */
  #countKeys(value: unknown, depth: number): number {
    if (typeof value !== "object" || value === null) {
      if (typeof value === "number" && !(Math.abs(value) > 1e-300 && Math.abs(value) < 1e300)) this.#extreme = true;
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

  #nextColon(from: number): number {
    const colon = this.text.indexOf(":", from);
    return colon < 0 ? this.text.length : colon;
  }

  /** The offset of the next long literal that its double does not print as. */
  #nextRounded(from: number): number {
    const text = this.text;
    LONG_DIGITS.lastIndex = from;
    while (LONG_DIGITS.test(text)) {
      let start = LONG_DIGITS.lastIndex - 16;
      if (text[start - 1] === "-") start--;
      LITERAL.lastIndex = start;
      if (!startsValue(text.charCodeAt(start - 1)) || !LITERAL.test(text)) continue;
      const literal = text.slice(start, LITERAL.lastIndex);
      if (String(Number(literal)) !== literal) return start;
      LONG_DIGITS.lastIndex = LITERAL.lastIndex;
    }
    return text.length;
  }
}
