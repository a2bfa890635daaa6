import { resolveCase } from "./ignore-case.js";
import { parse } from "./parser.js";
import { type Piece, textOf, writePiece } from "./pieces.js";
import { type Construct, malformed } from "./scanner.js";
import { joinSurrogates } from "./surrogates.js";

/** A schema's pattern in ECMAScript's syntax. */
export interface ReadPattern {
  readonly source: string;
  /** `"u"` or `"iu"`. */
  readonly flags: string;
  /** What had to be translated. Empty if the pattern is valid with the `u` flag. */
  readonly constructs: readonly Construct[];
}

function withUnicodeFlag(source: string): RegExp | undefined {
  try {
    return new RegExp(source, "u");
  } catch {
    return undefined;
  }
}

/** The engine has the last word on the names of groups and on their number. The sets are slow to parse, and valid. */
function expectValidGroups(pieces: readonly Piece[]): void {
  try {
    new RegExp(pieces.map((piece) => textOf(piece) ?? ".").join(""), "u");
  } catch (error) {
    // The start of the message quotes a source that the author never wrote.
    throw malformed((error as Error).message.split(": ").at(-1));
  }
}

function translate(written: string): ReadPattern {
  const { pieces: parsed, scanner } = parse(written);
  const { pieces, flags } = resolveCase(joinSurrogates(parsed, scanner), scanner);
  const source = pieces.map(writePiece).join("");
  expectValidGroups(pieces);
  return { source, flags, constructs: [...scanner.constructs.values()].sort((a, b) => a.index - b.index) };
}

/**
 * Translates a pattern written for ECMAScript without the `u` flag, or for Python, Go or .NET. One that is valid with
 * the `u` flag is left as it is. Throws a `SyntaxError` that names what cannot be read with certainty.
 */
export function readPattern(source: string): ReadPattern {
  return withUnicodeFlag(source) ? { source, flags: "u", constructs: [] } : translate(source);
}

/** The default of the `regExp` option. */
export function toRegExp(written: string): RegExp {
  const untouched = withUnicodeFlag(written);
  if (untouched) return untouched;
  const { source, flags } = translate(written);
  return new RegExp(source, flags);
}
