import { eastAsianWidth } from "get-east-asian-width";
import type { TextRegion } from "./diagnostic.js";
import { unicodeEscape, unsafeOffsets } from "./escape.js";

/** A character as it is shown, and the terminal cells that it takes. */
interface Glyph {
  readonly text: string;
  readonly width: number;
  readonly offset: number;
}

export interface CodeFrame {
  readonly code: string;
  /** The cells before the marks. */
  readonly indent: number;
  readonly marks: number;
}

const ELLIPSIS = "…";

function cellsOf(character: string): number {
  const code = character.codePointAt(0) as number;
  if (code < 0x7f) return 1;
  return /[\p{Mn}\p{Me}\p{Cf}]/u.test(character) ? 0 : eastAsianWidth(code);
}

function glyphsOf(line: string, from: number, to: number): Glyph[] {
  const part = line.slice(from, to);
  const unsafe = unsafeOffsets(part);
  const glyphs: Glyph[] = [];
  let offset = from;
  for (const character of part) {
    if (character === "\t") glyphs.push({ text: "  ", width: 2, offset });
    else if (unsafe.has(offset - from)) glyphs.push({ text: unicodeEscape(character), width: 6, offset });
    else glyphs.push({ text: character, width: cellsOf(character), offset });
    offset += character.length;
  }
  return glyphs;
}

function widthOf(glyphs: readonly Glyph[]): number {
  return glyphs.reduce((sum, glyph) => sum + glyph.width, 0);
}

function take(glyphs: readonly Glyph[], cells: number): Glyph[] {
  let left = cells;
  const count = glyphs.findIndex((glyph) => {
    left -= glyph.width;
    return left < 0;
  });
  return glyphs.slice(0, count < 0 ? undefined : count);
}

function wholeCharacter(line: string, offset: number): number {
  return (line.codePointAt(offset - 1) ?? 0) > 0xffff ? offset + 1 : offset;
}

/** The part of a line around a region that fits in `cells`. The line may be megabytes long. */
export function frameOf(line: string, region: TextRegion, cells: number): CodeFrame {
  const start = region.column - 1;
  const end = region.endLine === region.line ? region.endColumn - 1 : line.length;
  const reach = 2 * cells;
  const glyphs = glyphsOf(line, wholeCharacter(line, Math.max(0, start - reach)), wholeCharacter(line, start + reach));
  const before = glyphs.filter(({ offset }) => offset < start);
  const rest = glyphs.slice(before.length);
  const marked = (shown: readonly Glyph[]): number => widthOf(shown.filter(({ offset }) => offset < end));

  const room = cells - 2 * ELLIPSIS.length;
  const fitsFromStart = widthOf(before) + Math.max(1, marked(rest)) <= room;
  const left = fitsFromStart ? before : take(before.toReversed(), Math.max(room / 3, room - widthOf(rest))).reverse();
  const right = take(rest, room - widthOf(left));
  const opening = (left[0]?.offset ?? start) > 0 ? ELLIPSIS : "";
  const closing = right.length < rest.length || start + reach < line.length ? ELLIPSIS : "";
  return {
    code: opening + [...left, ...right].map((glyph) => glyph.text).join("") + closing,
    indent: opening.length + widthOf(left),
    marks: Math.max(1, marked(right)),
  };
}
