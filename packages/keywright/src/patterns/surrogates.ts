import { type CharacterSet, type Piece, type Range, textOf } from "./pieces.js";
import { refusal, type Scanner } from "./scanner.js";

const LEADS: Range = [0xd800, 0xdbff];
const TRAILS: Range = [0xdc00, 0xdfff];

function isWithin([first, last]: Range, [from, to]: Range): boolean {
  return first >= from && last <= to;
}

/** The parts of `ranges` that lie within the bounds. */
function clip(ranges: readonly Range[], [from, to]: Range): Range[] {
  return ranges
    .filter(([first, last]) => first <= to && last >= from)
    .map(([first, last]) => [Math.max(first, from), Math.min(last, to)]);
}

function hasAllTrails(trails: readonly Range[]): boolean {
  return trails.some((range) => isWithin(TRAILS, range));
}

function holdsOnly(piece: Piece | undefined, bounds: Range): piece is CharacterSet {
  if (piece?.kind !== "set" || piece.negated || piece.escapes.length > 0) return false;
  return piece.ranges.length > 0 && piece.ranges.every((range) => isWithin(range, bounds));
}

/** The characters that are one of the leads followed by one of the trails. */
function combine(leads: readonly Range[], trails: readonly Range[], scanner: Scanner, index: number): Range[] {
  const codeOf = (lead: number, trail: number): number => 0x10000 + (lead - LEADS[0]) * 0x400 + trail - TRAILS[0];
  if (hasAllTrails(trails)) return leads.map(([first, last]) => [codeOf(first, TRAILS[0]), codeOf(last, TRAILS[1])]);
  const ranges: Range[] = [];
  for (const [first, last] of leads) {
    scanner.spend((last - first + 1) * trails.length, index);
    for (let lead = first; lead <= last; lead++) {
      for (const [from, to] of trails) ranges.push([codeOf(lead, from), codeOf(lead, to)]);
    }
  }
  return ranges;
}

/** The ranges of a set that speak of surrogates. One such as `\u0080-\uFFFF` does only if written for code units. */
function surrogateRanges(set: CharacterSet, scanner: Scanner): Range[] {
  const isSurrogate = (code: number): boolean => code >= LEADS[0] && code <= TRAILS[1];
  const inCodeUnits = !scanner.isForeign && !scanner.needsUnicode;
  return set.ranges.filter(([first, last]) => {
    if (last > 0xffff) return false;
    // `[^\0-\uFFFF]` would match no code unit, so it means the characters beyond.
    const excludesAll = set.negated && first === 0 && last === 0xffff;
    return isSurrogate(first) || isSurrogate(last) || (inCodeUnits && !excludesAll);
  });
}

/** The astral characters that a set stands for by naming their halves. */
function astralRanges(set: CharacterSet, next: Piece | undefined, scanner: Scanner): Range[] {
  const ranges = surrogateRanges(set, scanner);
  const leads = clip(ranges, LEADS);
  const trails = clip(ranges, TRAILS);
  if (leads.length + trails.length === 0) return [];
  const join = (): Range[] =>
    combine(leads.length > 0 ? leads : [LEADS], trails.length > 0 ? trails : [TRAILS], scanner, set.index);
  if (set.negated || (leads.length > 0 && trails.length > 0)) return join();

  // What is left holds one kind of half. It looks for a lone surrogate, or for the start of a character.
  if (hasAllTrails(trails)) return [];
  if (leads.length > 0) {
    const text = textOf(next);
    if (text === "(?!" || text === "$" || (next?.kind === "set" && next.negated)) return [];
    if (next === undefined || text === "|" || text === ")") return join();
  }
  throw refusal("the half of a surrogate pair", set.index, "cannot be matched alone; write \\u{…}");
}

/**
 * Rewrites what names astral characters by their UTF-16 halves, as `[\uD800-\uDBFF][\uDC00-\uDFFF]` does. With the `u`
 * flag, a half matches only a lone surrogate.
 */
export function joinSurrogates(pieces: readonly Piece[], scanner: Scanner): Piece[] {
  const joined: Piece[] = [];
  for (let at = 0; at < pieces.length; at++) {
    const piece = pieces[at] as Piece;
    const next = pieces[at + 1];
    if (piece.kind !== "set") {
      joined.push(piece);
      continue;
    }
    const isPair = holdsOnly(next, TRAILS) && holdsOnly(piece, LEADS);
    const astral = isPair
      ? combine(piece.ranges, next.ranges, scanner, piece.index)
      : astralRanges(piece, next, scanner);
    if (astral.length > 0) scanner.noteLegacy("the range over surrogates", piece.index);
    joined.push(astral.length > 0 ? { ...piece, ranges: isPair ? astral : [...piece.ranges, ...astral] } : piece);
    if (isPair) at++;
  }
  return joined;
}
