import { type Member, readEscape } from "./escapes.js";
import type { CharacterSet, Range } from "./pieces.js";
import { isPosixName, POSIX_CLASS, readPosixClass } from "./posix.js";
import { AMBIGUOUS, malformed, refusal, type Scanner, UNSUPPORTED } from "./scanner.js";

/** With case ignored, ECMAScript lets `\P{Lu}` match every letter, and others let it match none. */
const NEGATED_CASE_PROPERTY = /^\\P\{(?:\w+=)?(?:L[ult]\}|Lower|Upper|Title)/;

/** The next bracket that is not escaped and not part of a POSIX class. */
function nextBracket(source: string, from: number): number {
  const tokens = /\\.|\[:\^?[a-z]+:\]|[[\]]/gs;
  tokens.lastIndex = from;
  for (let match = tokens.exec(source); match; match = tokens.exec(source)) {
    if (match[0].length === 1) return match.index;
  }
  return -1;
}

/** Reads the classes of one pattern, and the brackets between them. */
export class ClassReader {
  readonly #scanner: Scanner;
  /** How many literal `[` still wait for their `]`. */
  #openBrackets = 0;
  /** The error for a `[` inside an earlier class, in case a spare `]` shows that it opened a class of its own. */
  #nested: (() => SyntaxError) | undefined;
  /** Where the last `-[` or `&&[` in a class was. */
  #operatorIndex = -1;

  constructor(scanner: Scanner) {
    this.#scanner = scanner;
  }

  /** Takes note of `\[` or `\]` outside a class. */
  countBracket(code: number): void {
    if (code === 0x5b) this.#openBrackets++;
    else if (code === 0x5d && this.#openBrackets > 0) this.#openBrackets--;
  }

  /** Takes note of a `]` that closes no class. */
  loneBracket(index: number): void {
    if (this.#nested && this.#openBrackets === 0) throw this.#nested();
    this.countBracket(0x5d);
    this.#scanner.noteLegacy("the lone ]", index, "\\]");
  }

  /** The scanner is at the opening bracket. */
  read(ignoreCase: boolean): CharacterSet {
    const scanner = this.#scanner;
    const index = scanner.index;
    const posix = scanner.peek(POSIX_CLASS);
    if (posix && isPosixName(posix[2] as string)) {
      throw refusal(`the POSIX class ${posix[0]}`, index, `is outside a class; write [${posix[0]}]`);
    }
    scanner.index++;
    const negated = scanner.skip("^");
    const ranges: Range[] = [];
    const escapes = new Set<string>();
    const add = (member: Member | Range[]): void => {
      if (typeof member === "number") ranges.push([member, member]);
      else if (typeof member === "string") escapes.add(member);
      else ranges.push(...member);
    };

    let bracketIsMember = this.#startsWithBracket(index, negated);
    while (bracketIsMember || !scanner.skip("]")) {
      bracketIsMember = false;
      if (scanner.atEnd) throw malformed(`Unterminated character class at index ${index}`);
      const start = scanner.index;
      const first = this.#member(ignoreCase, index);
      if (!scanner.take(/-(?=[^\]])/y)) {
        add(first);
        continue;
      }
      const last = this.#member(ignoreCase, index);
      if (typeof first === "number" && typeof last === "number") {
        if (first <= last) ranges.push([first, last]);
        else if (scanner.since(start).endsWith("-[") && this.#nested) throw this.#nested();
        else throw refusal(`the range ${scanner.since(start)}`, start, "is out of order");
      } else {
        scanner.noteLegacy(`the hyphen in ${scanner.since(start)}`, start, "\\-");
        // In `[\d-a-z]`, other dialects see the range a-z.
        if (typeof last === "number" && scanner.peek(/-[^\]]/y)) {
          scanner.noteDoubt(`the range after the hyphen in ${scanner.since(start)}`, start);
        }
        for (const member of [first, 0x2d, last]) add(member);
      }
    }
    if (scanner.since(index) === "[[]") this.#openBrackets++;
    // A `]` straight after the class is spare even where a literal `[` is open, as in `\[[a-z-[aeiou]]\]`.
    if (this.#operatorIndex > index && this.#nested && scanner.peek(/\]/y)) throw this.#nested();
    return { kind: "set", index, negated, ranges, escapes: [...escapes], ignoreCase };
  }

  /** In ECMAScript `[]` matches nothing and `[^]` anything. Elsewhere that `]` is the first member of a longer class. */
  #startsWithBracket(index: number, negated: boolean): boolean {
    const scanner = this.#scanner;
    const { source } = scanner;
    if (!scanner.peek(/\]/y)) return false;
    const next = nextBracket(source, scanner.index + 1);
    if (next < 0) return false;
    const name = `the ] at the start of ${scanner.since(index)}]…]`;
    // ECMAScript's reading would leave a lone `]`, or a class that nothing matches. Only a repeated `[^]` is an idiom.
    const closes = source[next] === "]" || source[next + 1] === "]";
    if (negated ? closes && !scanner.peek(/\](?:[*+?]|\{\d)/y) : closes || next === scanner.index + 1) {
      scanner.noteForeign(name, index, "\\]");
      return true;
    }
    scanner.noteDoubt(name, index);
    return false;
  }

  #member(ignoreCase: boolean, classStart: number): Member | Range[] {
    const scanner = this.#scanner;
    const start = scanner.index;
    const posix = readPosixClass(scanner, ignoreCase);
    if (posix) return posix;
    if (scanner.peek(/&&\\[pP]/y)) throw refusal("the class intersection &&", start, UNSUPPORTED);
    if (scanner.peek(/\[(?!\\?\])/y)) this.#innerBracket(start, classStart);
    if (!scanner.skip("\\")) return scanner.takeCodePoint();
    const member = readEscape(scanner, true);
    if (ignoreCase && typeof member === "string" && NEGATED_CASE_PROPERTY.test(member)) {
      throw refusal(`${scanner.since(start)} in a class that ignores case`, start, AMBIGUOUS);
    }
    return member;
  }

  #innerBracket(index: number, classStart: number): void {
    const before = this.#scanner.source.slice(Math.max(classStart, index - 2), index);
    let name = "the nested class [";
    if (before === "&&") name = "the class intersection &&[";
    else if (before.endsWith("-")) name = "the class subtraction -[";
    if (before === "&&" || before.endsWith("-")) this.#operatorIndex = index;
    this.#nested = () => refusal(name, index, UNSUPPORTED);
  }
}
