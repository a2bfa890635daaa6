// Sets of characters are spelt out as ranges, since RE2 defines `\s`, `.` and `\p` differently from ECMAScript.
import type { AST } from "@eslint-community/regexpp";

/** Code points, both included. */
type Range = readonly [first: number, last: number];

const LAST = 0x10ffff;
const FIRST_SURROGATE = 0xd800;
const LAST_SURROGATE = 0xdfff;
/** For a pattern without the `u` flag, surrogates are moved up by this much. Such a pattern cannot match up there. */
const SHIFT = 0x10000;

const LINE_TERMINATORS: readonly Range[] = [
  [0x0a, 0x0a],
  [0x0d, 0x0d],
  [0x2028, 0x2029],
];

/** Without the `u` flag a pattern matches UTF-16 units, but RE2 would read a surrogate pair as one character. */
export function withoutPairs(text: string): string {
  return text.replace(/[\ud800-\udfff]/g, (unit) => String.fromCodePoint(unit.charCodeAt(0) + SHIFT));
}

function shiftSurrogates(ranges: readonly Range[]): Range[] {
  const part = ([first, last]: Range, min: number, max: number, shift = 0): Range[] =>
    first > max || last < min ? [] : [[Math.max(first, min) + shift, Math.min(last, max) + shift]];
  return ranges.flatMap((range) => [
    ...part(range, 0, FIRST_SURROGATE - 1),
    ...part(range, FIRST_SURROGATE, LAST_SURROGATE, SHIFT),
    ...part(range, LAST_SURROGATE + 1, 0xffff),
  ]);
}

function complement(ranges: readonly Range[]): Range[] {
  const gaps: Range[] = [];
  let next = 0;
  for (const [first, last] of ranges.toSorted(([a], [b]) => a - b)) {
    if (first > next) gaps.push([next, first - 1]);
    next = Math.max(next, last + 1);
  }
  return next > LAST ? gaps : [...gaps, [next, LAST]];
}

/** Bounded, since the number of Unicode properties is. */
const knownEscapes = new Map<string, readonly Range[]>();

/** Asks the built-in engine what an escape matches, so that both go by the same version of Unicode. */
function rangesOfEscape(source: string, last: number): readonly Range[] {
  const known = knownEscapes.get(source);
  if (known) return known;
  const pattern = new RegExp(source, "u");
  const ranges: [number, number][] = [];
  for (let point = 0; point <= last; point++) {
    if (!pattern.test(String.fromCodePoint(point))) continue;
    const previous = ranges.at(-1);
    if (previous?.[1] === point - 1) previous[1] = point;
    else ranges.push([point, point]);
  }
  knownEscapes.set(source, ranges);
  return ranges;
}

function rangesOfSet(set: AST.CharacterSet): readonly Range[] {
  if (set.kind === "any") return complement(LINE_TERMINATORS);
  const ranges =
    set.kind === "property"
      ? rangesOfEscape(`\\p${set.raw.slice(2)}`, LAST)
      : rangesOfEscape(set.raw.toLowerCase(), set.kind === "space" ? 0xffff : 0x7f);
  return set.negate ? complement(ranges) : ranges;
}

type Characters = AST.Character | AST.CharacterSet | AST.CharacterClassRange | AST.ClassRangesCharacterClass;

function rangesOf(node: Characters): readonly Range[] {
  switch (node.type) {
    case "Character":
      return [[node.value, node.value]];
    case "CharacterClassRange":
      return [[node.min.value, node.max.value]];
    case "CharacterSet":
      return rangesOfSet(node);
    case "CharacterClass": {
      // An escape may stand for hundreds of ranges, so one that is repeated counts once.
      const distinct = new Map(node.elements.map((element) => [element.raw, element]));
      const outside = complement([...distinct.values()].flatMap(rangesOf));
      return node.negate ? outside : complement(outside);
    }
  }
}

/** An RE2 class for one character of the node. */
export function writeClass(node: Characters, unicode: boolean): string {
  const ranges = unicode ? rangesOf(node) : shiftSurrogates(rangesOf(node));
  const point = (value: number): string => `\\x{${value.toString(16)}}`;
  if (ranges.length === 0) return `[^${point(0)}-${point(LAST)}]`;
  return `[${ranges.map(([first, last]) => (first === last ? point(first) : `${point(first)}-${point(last)}`)).join("")}]`;
}
