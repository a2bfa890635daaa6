// What Unicode says is asked of the built-in engine, so that both go by the same version of it.
import { LAST_POINT, type Range, type Ranges, union } from "./ranges.js";

/** The high surrogates fill one block and the low ones the next, so no block has a pair of them. */
const BLOCK_SIZE = 0x400;
/** No later plane has a letter with case. */
const LAST_CASED = 0x1ffff;

const blocks: string[] = [];

/** Every code point of the block that begins at `first`. */
function block(first: number): string {
  const index = first / BLOCK_SIZE;
  if (blocks[index] === undefined) {
    const points: number[] = [];
    for (let point = first; point < first + BLOCK_SIZE; point++) points.push(point);
    blocks[index] = String.fromCodePoint(...points);
  }
  return blocks[index];
}

/** The code points that a class or an escape matches. It must match none after `last`. */
export function matchedBy(source: string, last: number = LAST_POINT): Ranges {
  const runs = new RegExp(`${source}+`, "gu");
  const ranges: Range[] = [];
  for (let first = 0; first <= last; first += BLOCK_SIZE) {
    const width = first > 0xffff ? 2 : 1;
    for (let run = runs.exec(block(first)); run; run = runs.exec(block(first))) {
      ranges.push([first + run.index / width, first + runs.lastIndex / width - 1]);
    }
  }
  return union(ranges);
}

let knownVariants: ReadonlyMap<number, readonly number[]> | undefined;

/** For each code point that the flags `iu` take as equal to another, all such. Equal ones share one list. */
export function caseVariants(): ReadonlyMap<number, readonly number[]> {
  if (knownVariants) return knownVariants;
  let cased = "";
  for (const [first, last] of matchedBy("\\p{Changes_When_Casemapped}", LAST_CASED)) {
    for (let point = first; point <= last; point++) cased += String.fromCodePoint(point);
  }
  const pointOf = (character: string): number => character.codePointAt(0) as number;
  const variants = new Map<number, readonly number[]>();
  for (const character of cased) {
    if (variants.has(pointOf(character))) continue;
    const equal = (cased.match(new RegExp(character, "giu")) ?? []).map(pointOf);
    if (equal.length > 1) for (const point of equal) variants.set(point, equal);
  }
  knownVariants = variants;
  return variants;
}
