import type { AST } from "@eslint-community/regexpp";
import type { Flags } from "./parse.js";
import { complement, includes, LAST_POINT, type Range, type Ranges, union } from "./ranges.js";
import { caseVariants, matchedBy } from "./unicode.js";

const LAST_ASCII = 0x7f;
const ASCII_LETTERS = [..."ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"].map((letter) => letter.charCodeAt(0));

const EVERYTHING: Ranges = [[0, LAST_POINT]];

const ALL_BUT_LINE_TERMINATORS: Ranges = [
  [0, 0x09],
  [0x0b, 0x0c],
  [0x0e, 0x2027],
  [0x202a, LAST_POINT],
];

/** Where case is ignored, the long s and the Kelvin sign count as word characters. */
const WORD_IN_ANY_CASE = "[\\w\\u017f\\u212a]";

/** Bounded, since the number of Unicode properties is. */
const knownEscapes = new Map<string, { readonly inside: Ranges; readonly outside: Ranges }>();

function rangesOfEscape(source: string, negate: boolean): Ranges {
  let known = knownEscapes.get(source);
  if (!known) {
    const inside = matchedBy(source, source.startsWith("\\p") ? LAST_POINT : 0xffff);
    known = { inside, outside: complement(inside) };
    knownEscapes.set(source, known);
  }
  return negate ? known.outside : known.inside;
}

function wordRanges({ ignoreCase }: Flags, negate: boolean): Ranges {
  return rangesOfEscape(ignoreCase ? WORD_IN_ANY_CASE : "\\w", negate);
}

function rangesOfSet(set: AST.CharacterSet, flags: Flags): Ranges {
  if (set.kind === "any") return flags.dotAll ? EVERYTHING : ALL_BUT_LINE_TERMINATORS;
  if (set.kind === "word") return wordRanges(flags, set.negate);
  return rangesOfEscape(set.kind === "property" ? `\\p${set.raw.slice(2)}` : set.raw.toLowerCase(), set.negate);
}

/** What matches one character. The other kinds of class need the `v` flag. */
export type CharacterNode = AST.Character | AST.CharacterSet | AST.ClassRangesCharacterClass;

/** A set of characters, as ECMAScript defines it under the `u` flag. */
export class Characters {
  /** An escape may stand for hundreds of ranges, so all sets share them and none copies them. */
  readonly #parts: readonly Ranges[];
  readonly #negate: boolean;
  readonly #variants: ReadonlyMap<number, readonly number[]> | undefined;
  /** One bit for each ASCII character. */
  readonly #ascii: readonly number[];
  /** The steps that `has` takes. */
  readonly cost: number;

  constructor(parts: readonly Ranges[], negate: boolean, ignoreCase: boolean) {
    this.#parts = parts;
    this.#negate = negate;
    this.#variants = ignoreCase ? caseVariants() : undefined;
    this.#ascii = this.#asciiBits();
    // A step is about three comparisons of a binary search.
    const once = parts.reduce((sum, { length }) => sum + Math.max(1, Math.round(Math.log2(length + 1) / 3)), 0);
    this.cost = ignoreCase ? 1 + 3 * once : once;
  }

  static of(node: CharacterNode, flags: Flags): Characters {
    const listed: Range[] = [];
    const parts = new Set<Ranges>();
    for (const element of node.type === "CharacterClass" ? node.elements : [node]) {
      if (element.type === "CharacterSet") parts.add(rangesOfSet(element, flags));
      else if (element.type === "Character") listed.push([element.value, element.value]);
      else listed.push([element.min.value, element.max.value]);
    }
    if (listed.length > 0) parts.add(union(listed));
    return new Characters([...parts], node.type === "CharacterClass" && node.negate, flags.ignoreCase);
  }

  /** What `\b` looks for. */
  static word(flags: Flags): Characters {
    return new Characters([wordRanges(flags, false)], false, false);
  }

  /** What `^` and `$` look for under the `m` flag. */
  static lineTerminators(): Characters {
    return new Characters([ALL_BUT_LINE_TERMINATORS], true, false);
  }

  #asciiBits(): number[] {
    const bits = [0, 0, 0, 0];
    const add = (point: number): void => {
      (bits[point >> 5] as number) |= 1 << (point & 31);
    };
    for (const part of this.#parts) {
      for (const [first, last] of part) {
        if (first > LAST_ASCII) break;
        for (let point = first; point <= Math.min(last, LAST_ASCII); point++) add(point);
      }
    }
    for (const letter of this.#variants ? ASCII_LETTERS : []) if (this.#listsVariant(letter)) add(letter);
    return this.#negate ? bits.map((word) => ~word) : bits;
  }

  /** `has`, for ASCII only and at no cost. */
  hasAscii(point: number): boolean {
    return ((this.#ascii[point >> 5] as number) & (1 << (point & 31))) !== 0;
  }

  has(point: number): boolean {
    return this.#listsVariant(point) !== this.#negate;
  }

  #listsVariant(point: number): boolean {
    const variants = this.#variants?.get(point);
    return variants ? variants.some((variant) => this.#lists(variant)) : this.#lists(point);
  }

  #lists(point: number): boolean {
    for (const part of this.#parts) if (includes(part, point)) return true;
    return false;
  }

  /** How many ranges and letters `toRanges` goes through. */
  get size(): number {
    return this.#parts.reduce((sum, { length }) => sum + length, this.#variants?.size ?? 0);
  }

  toRanges(): Ranges {
    const listed = union(this.#parts.flat());
    const all = [...listed];
    for (const [point, variants] of this.#variants ?? []) {
      if (!includes(listed, point)) continue;
      for (const variant of variants) if (!includes(listed, variant)) all.push([variant, variant]);
    }
    return this.#negate ? complement(all) : union(all);
  }
}
