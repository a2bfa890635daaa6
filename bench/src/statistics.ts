/** NaN for no values. */
export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] ?? Number.NaN) + (sorted[Math.ceil(middle)] ?? Number.NaN)) / 2;
}

export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

/** NaN for no values. */
export function geometricMean(values: readonly number[]): number {
  return Math.exp(sum(values.map(Math.log)) / values.length);
}

/** The median of each position, over rounds that each measured the same list of things. */
export function medianByPosition(rounds: readonly (readonly number[])[]): number[] {
  return (rounds[0] ?? []).map((_, index) => median(rounds.map((round) => round[index] ?? Number.NaN)));
}

export interface Speedup {
  /** How many times as fast the subject is: the geometric mean over the pairs. NaN without pairs. */
  readonly ratio: number;
  readonly pairs: number;
}

/** Compares two lists of times, leaving out the positions where either has none. */
export function speedup(subject: readonly (number | undefined)[], baseline: readonly (number | undefined)[]): Speedup {
  const ratios = subject.flatMap((time, index) => {
    const other = baseline[index];
    return time === undefined || other === undefined ? [] : [other / time];
  });
  return { ratio: geometricMean(ratios), pairs: ratios.length };
}

/** The order of turns in a round. It shifts, so that nobody always goes first. */
export function rotate<T>(items: readonly T[], round: number): T[] {
  const first = round % items.length;
  return [...items.slice(first), ...items.slice(0, first)];
}
