import { Captures } from "./captures.js";
import { ClassReader } from "./classes.js";
import { type Member, readEscape } from "./escapes.js";
import { type Flags, readOpening } from "./groups.js";
import { type Piece, textOf } from "./pieces.js";
import { AMBIGUOUS, malformed, refusal, Scanner, UNSUPPORTED } from "./scanner.js";

interface Group {
  readonly index: number;
  /** The position of its opening among the pieces. */
  readonly position: number;
  readonly outerFlags: Flags;
  readonly number: number | undefined;
  readonly isLookAround: boolean;
  /** The captures' mark at its opening. */
  readonly mark: number;
  hasAlternatives: boolean;
}

// Lines end at a line feed only, as in Python, Go and .NET.
const LINE_START = "(?<=^|\\n)";
const LINE_END = "(?=\\n|$)";

class Parser {
  readonly scanner: Scanner;
  readonly pieces: Piece[] = [];
  readonly captures: Captures;
  highestReference = 0;
  readonly #groupCount: number;
  readonly #classes: ClassReader;
  readonly #groups: Group[] = [];
  #flags: Flags = { i: false, m: false, s: false, x: false };
  /** What a quantifier here would repeat. */
  #repeatable: Group | "atom" | undefined;

  constructor(source: string, groupCount: number) {
    this.scanner = new Scanner(source);
    this.captures = new Captures(this.scanner);
    this.#classes = new ClassReader(this.scanner);
    this.#groupCount = groupCount;
    while (!this.scanner.atEnd) this.#next();
    const unclosed = this.#groups.pop();
    if (unclosed) throw malformed(`Unterminated group at index ${unclosed.index}`);
    this.#endAlternative();
  }

  #next(): void {
    const { scanner } = this;
    const { index } = scanner;
    const flags = this.#flags;
    if (flags.x && scanner.take(/[\t-\r ]+|#[^\n]*/y)) return;
    if (this.#quantifier(index)) return;
    if (scanner.skip("\\")) this.#escape(index);
    else if (scanner.skip("(")) this.#open(index);
    else if (scanner.skip(")")) this.#close(index);
    else if (scanner.skip("|")) this.#alternative();
    else if (scanner.skip("^")) this.#syntax(flags.m ? this.#lineStart() : "^");
    else if (scanner.skip("$")) this.#syntax(flags.m ? LINE_END : "$");
    else if (scanner.skip(".")) this.#atom({ kind: "syntax", text: flags.s ? "[^]" : "." });
    else if (scanner.peek(/\[/y)) this.#atom(this.#classes.read(flags.i));
    else this.#literal(index);
  }

  #syntax(text: string): void {
    this.pieces.push({ kind: "syntax", text });
    this.#repeatable = undefined;
  }

  #atom(piece: Piece): void {
    this.pieces.push(piece);
    this.#repeatable = "atom";
  }

  #member(member: Member, index: number): void {
    const set = { kind: "set", index, negated: false, ranges: [], escapes: [], ignoreCase: this.#flags.i } as const;
    if (typeof member === "number") this.#atom({ ...set, ranges: [[member, member]] });
    // Other dialects fold case before they negate, as ECMAScript does only for a class.
    else if (set.ignoreCase && member[1] === "P")
      this.#atom({ ...set, negated: true, escapes: [`\\p${member.slice(2)}`] });
    else this.#atom({ ...set, escapes: [member] });
  }

  #reference(group: string | number, index: number): void {
    this.#atom({ kind: "reference", index, text: this.captures.refer(group, index), ignoreCase: this.#flags.i });
  }

  #literal(index: number): void {
    const { scanner } = this;
    const code = scanner.takeCodePoint();
    const character = scanner.since(index);
    if (character === "]") this.#classes.loneBracket(index);
    if (character === "{" || character === "}") scanner.noteLegacy(`the lone ${character}`, index, `\\${character}`);
    this.#member(code, index);
  }

  #quantifier(index: number): boolean {
    const { scanner, pieces } = this;
    const repeated = this.#repeatable;
    const [noMinimum, maximum] = (repeated && scanner.peek(/\{,(\d*)\}/y)) ?? [];
    if (noMinimum) throw refusal(`the quantifier ${noMinimum}`, index, `${AMBIGUOUS}; write {0,${maximum}}`);
    const match = scanner.take(/(?:[*+?]|\{(\d+)(?:,(\d*))?\})([?+]?)/y);
    if (!match) return false;
    const [text, least, most, mode] = match;
    if (!repeated) throw refusal(`the quantifier ${text}`, index, "has nothing to repeat");
    if (mode === "+") throw refusal(`the possessive quantifier ${text}`, index, UNSUPPORTED);
    if (most && Number(least) > Number(most)) throw refusal(`the quantifier ${text}`, index, "is out of order");
    if (repeated !== "atom") {
      if (/^(?:[*?]|\{0+[,}])/.test(text)) this.captures.forgetSince(repeated.mark);
      if (repeated.isLookAround) {
        scanner.noteLegacy("the repeated look-around", repeated.index);
        pieces[repeated.position] = { kind: "syntax", text: `(?:${textOf(pieces[repeated.position])}` };
        this.#syntax(")");
      }
    }
    this.#syntax(text);
    return true;
  }

  #escape(index: number): void {
    const { scanner } = this;
    if (scanner.take(/[bB]/y)) {
      this.#syntax(scanner.since(index));
    } else if (scanner.take(/[AZz]/y)) {
      // Outside Python, `\Z` also matches before a final line feed. The stricter reading accepts no value wrongly.
      const anchor = scanner.since(index) === "\\A" ? "^" : "$";
      scanner.noteForeign(`the anchor ${scanner.since(index)}`, index, anchor);
      this.#syntax(anchor);
    } else if (scanner.skip("Q")) {
      scanner.noteForeign("the quotation \\Q…\\E", index);
      for (const character of scanner.takeUntil("\\E")) this.#member(character.codePointAt(0) as number, index);
    } else if (!this.#namedReference(index) && !this.#numberedReference(index)) {
      const member = readEscape(scanner, false);
      if (typeof member === "number") this.#classes.countBracket(member);
      this.#member(member, index);
    }
  }

  #namedReference(index: number): boolean {
    const { scanner } = this;
    const [text] = scanner.take(/k(?:<[^>]*>|'[^']*'|\{[^}]*\})/y) ?? [];
    if (text === undefined) return false;
    const name = text.slice(2, -1);
    if (text[1] !== "<") scanner.noteForeign(`the back-reference \\${text}`, index, `\\k<${name}>`);
    this.#reference(name, index);
    return true;
  }

  #numberedReference(index: number): boolean {
    const { scanner } = this;
    const [digits] = scanner.peek(/[1-9]\d*/y) ?? [];
    if (digits === undefined) return false;
    const number = Number(digits);
    if (number > this.#groupCount) {
      // Without such a group, two digits or more are an octal escape. One digit is a mistake.
      if (/^[0-7]{2}/.test(digits)) return false;
      throw refusal(`the back-reference \\${digits}`, index, "names no group");
    }
    scanner.index += digits.length;
    this.highestReference = Math.max(this.highestReference, number);
    this.#reference(number, index);
    return true;
  }

  #open(index: number): void {
    const { captures } = this;
    const opening = readOpening(this.scanner, this.#flags);
    if (opening.kind === "comment") return;
    if (opening.kind === "reference") {
      this.#reference(opening.name, index);
      return;
    }
    if (opening.kind === "flags") {
      // They last until the group around them closes.
      this.#flags = opening.flags;
      this.#repeatable = undefined;
      return;
    }
    const position = this.pieces.length;
    if (opening.kind === "capture") this.#syntax(captures.open(opening.name, index));
    else this.#syntax(opening.kind === "look-around" ? opening.text : "(?:");
    this.#groups.push({
      index,
      position,
      outerFlags: this.#flags,
      number: opening.kind === "capture" ? captures.count : undefined,
      isLookAround: opening.kind === "look-around",
      mark: captures.mark,
      hasAlternatives: false,
    });
    if (opening.kind === "group") this.#flags = opening.flags;
  }

  #close(index: number): void {
    const group = this.#groups.pop();
    if (!group) throw refusal("the )", index, "closes no group");
    const isNegative = textOf(this.pieces[group.position])?.endsWith("!");
    if (group.hasAlternatives || isNegative) this.captures.forgetSince(group.mark);
    if (group.number !== undefined) this.captures.close(group.number);
    this.#flags = group.outerFlags;
    this.#syntax(")");
    this.#repeatable = group;
  }

  #alternative(): void {
    const group = this.#groups.at(-1);
    if (group) group.hasAlternatives = true;
    else this.#endAlternative();
    this.captures.forgetSince(group?.mark ?? 0);
    this.#syntax("|");
  }

  // At the edges of the whole match, taking the line feed gives the same verdict as looking at it. That spares the
  // usual `(?m)^…$` a look-around, which a linear engine cannot run.

  #lineStart(): string {
    const atEdge = this.#groups.length === 0 && (this.pieces.length === 0 || textOf(this.pieces.at(-1)) === "|");
    return atEdge ? "(?:^|\\n)" : LINE_START;
  }

  #endAlternative(): void {
    if (textOf(this.pieces.at(-1)) !== LINE_END) return;
    this.pieces.pop();
    this.#syntax("(?:\\n|$)");
  }
}

/** Splits a pattern of any dialect into pieces, or throws a `SyntaxError`. */
export function parse(source: string): { readonly pieces: readonly Piece[]; readonly scanner: Scanner } {
  let parser = new Parser(source, Number.POSITIVE_INFINITY);
  // Whether `\12` is a back-reference depends on the number of groups, which is known only at the end.
  if (parser.highestReference > parser.captures.count) parser = new Parser(source, parser.captures.count);
  parser.captures.expectNamesToResolve();
  parser.scanner.expectNoDoubt();
  return parser;
}
