/** The first and the last code point. */
export type Range = readonly [number, number];

/** What matches one character: a literal, an escape such as `\d`, or a class. */
export interface CharacterSet {
  readonly kind: "set";
  readonly index: number;
  readonly negated: boolean;
  readonly ranges: readonly Range[];
  /** Such as `\d` and `\p{L}`. */
  readonly escapes: readonly string[];
  readonly ignoreCase: boolean;
}

/** A back-reference. */
interface Reference {
  readonly kind: "reference";
  readonly index: number;
  readonly text: string;
  readonly ignoreCase: boolean;
}

/** Anything else, in ECMAScript's syntax: a parenthesis, a bar, a quantifier, an assertion or a dot. */
interface Syntax {
  readonly kind: "syntax";
  readonly text: string;
}

/** A pattern is a flat list of these, so that no step recurses. */
export type Piece = CharacterSet | Reference | Syntax;

export function textOf(piece: Piece | undefined): string | undefined {
  return piece?.kind === "set" ? undefined : piece?.text;
}

/** A character that means itself both inside and outside a class. */
function writeCharacter(code: number): string {
  if (code < 0x20 || code === 0x2d || code > 0x7e) return `\\u{${code.toString(16)}}`;
  return String.fromCharCode(code).replace(/[$()*+./?[\\\]^{|}]/, "\\$&");
}

function writeRange([first, last]: Range): string {
  return first === last ? writeCharacter(first) : `${writeCharacter(first)}-${writeCharacter(last)}`;
}

/** The piece as source for the `u` flag. */
export function writePiece(piece: Piece): string {
  if (piece.kind !== "set") return piece.text;
  const { negated, ranges, escapes } = piece;
  // V8 sorts a class by insertion, which takes quadratic time unless it is in order.
  const sorted = [...ranges].sort((a, b) => a[0] - b[0]);
  const members = sorted.map(writeRange).join("") + escapes.join("");
  const isSingle = ranges.length + escapes.length === 1 && ranges.every(([first, last]) => first === last);
  if (negated || !isSingle) return `[${negated ? "^" : ""}${members}]`;
  return ranges[0]?.[0] === 0x2d ? "-" : members;
}
