/** Something in a pattern that ECMAScript with the `u` flag does not have. */
export interface Construct {
  /** Such as `the anchor \Z`. */
  readonly name: string;
  readonly index: number;
  /** What to write in its place, if that is short. */
  readonly portable: string | undefined;
}

/** A translation may cost this much, in ranges added to classes, besides one for each character of the pattern. */
const ALLOWANCE = 100_000;

/** For a pattern that no dialect accepts. */
export function malformed(reason: string | undefined): SyntaxError {
  return new SyntaxError(`Invalid regular expression: ${reason}`);
}

export function refusal(name: string, index: number, reason: string): SyntaxError {
  const shown = name.length > 80 ? `${name.slice(0, 80)}…` : name;
  return new SyntaxError(`${shown} at index ${index} ${reason}`);
}

export const UNSUPPORTED = "is not supported";
export const AMBIGUOUS = "has different meanings in different dialects";

/** A position in a pattern, and what has been learned about the pattern up to there. */
export class Scanner {
  index = 0;
  /** The first of each name. */
  readonly constructs: Map<string, Construct> = new Map();
  /** Whether it has syntax that no ECMAScript has, with the `u` flag or without. */
  isForeign = false;
  /** Whether it has `\p{…}` or `\u{…}`, so that it was written for code points. */
  needsUnicode = false;
  /** The property escapes that the engine is known to accept. */
  readonly properties: Set<string> = new Set();
  #doubt: SyntaxError | undefined;
  #spent = 0;

  constructor(readonly source: string) {}

  get atEnd(): boolean {
    return this.index >= this.source.length;
  }

  /** Whether `text` is next. If so, moves past it. */
  skip(text: string): boolean {
    const found = this.source.startsWith(text, this.index);
    if (found) this.index += text.length;
    return found;
  }

  /** Matches a sticky pattern here, without moving. */
  peek(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.index;
    return pattern.exec(this.source);
  }

  /** Matches a sticky pattern here, and moves past the match. */
  take(pattern: RegExp): RegExpExecArray | null {
    const match = this.peek(pattern);
    if (match) this.index += match[0].length;
    return match;
  }

  takeCodePoint(): number {
    const code = this.source.codePointAt(this.index) as number;
    this.index += code > 0xffff ? 2 : 1;
    return code;
  }

  /** The text up to `end`, or up to the end of the pattern. Moves past both. */
  takeUntil(end: string): string {
    const found = this.source.indexOf(end, this.index);
    const text = this.source.slice(this.index, found < 0 ? undefined : found);
    this.index += text.length + (found < 0 ? 0 : end.length);
    return text;
  }

  since(start: number): string {
    return this.source.slice(start, this.index);
  }

  /** Records syntax that ECMAScript has only without the `u` flag. */
  noteLegacy(name: string, index: number, portable?: string): void {
    if (!this.constructs.has(name)) this.constructs.set(name, { name, index, portable });
  }

  /** Records another dialect's syntax. */
  noteForeign(name: string, index: number, portable?: string): void {
    this.isForeign = true;
    this.noteLegacy(name, index, portable);
  }

  /** Records what ECMAScript reads in one way and others in another. It is refused if the pattern proves foreign. */
  noteDoubt(name: string, index: number): void {
    this.#doubt ??= refusal(name, index, AMBIGUOUS);
  }

  expectNoDoubt(): void {
    if (this.isForeign && this.#doubt) throw this.#doubt;
  }

  /** Keeps the time and the size of a translation linear in the pattern's length. */
  spend(cost: number, index: number): void {
    this.#spent += cost;
    if (this.#spent > ALLOWANCE + this.source.length) {
      throw refusal("the class", index, "makes the translation too large");
    }
  }
}
