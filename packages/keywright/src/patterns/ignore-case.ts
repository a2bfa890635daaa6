import { type CharacterSet, type Piece, type Range, writePiece } from "./pieces.js";
import { refusal, type Scanner, UNSUPPORTED } from "./scanner.js";

/** What finding the other cases of one class counts as, in ranges. */
const SEARCH_COST = 100;

let casedCharacters: string | undefined;

/** Every character that has another case. They are all in the first two planes. */
function allCased(): string {
  if (casedCharacters === undefined) {
    let all = "";
    for (let start = 0; start < 0x20000; start += 0x400) {
      all += String.fromCodePoint(...Array.from({ length: 0x400 }, (_, offset) => start + offset));
    }
    // A literal would have its property looked up on import.
    const property = "Changes_When_Casemapped";
    casedCharacters = all.replace(new RegExp(`\\P{${property}}+`, "gu"), "");
  }
  return casedCharacters;
}

/** Whether the `i` flag may change what it matches. */
function dependsOnCase(piece: Piece): piece is Piece & { readonly ignoreCase: boolean } {
  if (piece.kind !== "set") return piece.kind === "reference";
  const isCaseless = ([first, last]: Range): boolean => {
    if (first !== last) return last < 0x41;
    const character = String.fromCodePoint(first);
    return character.toLowerCase() === character.toUpperCase();
  };
  return !piece.ranges.every(isCaseless) || piece.escapes.some((text) => !/^\\[ds]$/i.test(text));
}

/** The characters that `source` matches only with the `i` flag. The engine's own folding decides. */
function otherCases(source: string): Range[] {
  const others = allCased().replace(new RegExp(source, "gu"), "").match(new RegExp(source, "giu")) ?? [];
  return others.map((character) => character.codePointAt(0) as number).map((code) => [code, code]);
}

function withOtherCases(set: CharacterSet, known: Map<string, Range[]>, scanner: Scanner): CharacterSet {
  const source = writePiece({ ...set, negated: false });
  let others = known.get(source);
  if (!others) {
    scanner.spend(SEARCH_COST, set.index);
    others = otherCases(source);
    known.set(source, others);
  }
  scanner.spend(others.length, set.index);
  return { ...set, ranges: [...set.ranges, ...others] };
}

/** Uses the `i` flag if the whole pattern ignores case. If only a part does, spells out the cases in that part. */
export function resolveCase(
  pieces: readonly Piece[],
  scanner: Scanner,
): { readonly pieces: readonly Piece[]; readonly flags: "u" | "iu" } {
  const affected = pieces.filter(dependsOnCase);
  if (!affected.some((piece) => piece.ignoreCase)) return { pieces, flags: "u" };
  if (affected.every((piece) => piece.ignoreCase)) return { pieces, flags: "iu" };
  const known = new Map<string, Range[]>();
  const spelledOut = pieces.map((piece): Piece => {
    if (piece.kind === "syntax" || !piece.ignoreCase) return piece;
    if (piece.kind === "set") return dependsOnCase(piece) ? withOtherCases(piece, known, scanner) : piece;
    throw refusal("the back-reference", piece.index, `${UNSUPPORTED} where only a part of the pattern ignores case`);
  });
  return { pieces: spelledOut, flags: "u" };
}
