/** Code points, both included. */
export type Range = readonly [first: number, last: number];

/** Ranges that are in order and do not overlap. */
export type Ranges = readonly Range[];

export const LAST_POINT = 0x10ffff;

/** The code points in none of the ranges, which may come in any order. */
export function complement(ranges: readonly Range[]): Ranges {
  const gaps: Range[] = [];
  let next = 0;
  for (const [first, last] of ranges.toSorted((a, b) => a[0] - b[0])) {
    if (first > next) gaps.push([next, first - 1]);
    next = Math.max(next, last + 1);
  }
  return next > LAST_POINT ? gaps : [...gaps, [next, LAST_POINT]];
}

/** The code points in any of the ranges, which may come in any order. */
export function union(ranges: readonly Range[]): Ranges {
  return complement(complement(ranges));
}

export function includes(ranges: Ranges, point: number): boolean {
  let low = 0;
  let high = ranges.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    const range = ranges[middle] as Range;
    if (point < range[0]) high = middle;
    else if (point > range[1]) low = middle + 1;
    else return true;
  }
  return false;
}
