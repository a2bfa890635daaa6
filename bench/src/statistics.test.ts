import { describe, expect, it } from "vitest";
import { geometricMean, median, medianByPosition, rotate, speedup } from "./statistics.js";

describe("median", () => {
  it("sorts by value and ignores an outlier", () => {
    expect(median([10, 9, 1000])).toBe(10);
    expect(median([4, 1, 3, 2])).toBe(2.5);
  });

  it("is not a number for no values", () => {
    expect(median([])).toBeNaN();
  });

  it("is taken per position over rounds", () => {
    const rounds = [
      [1, 50],
      [9, 20],
      [2, 30],
    ];
    expect(medianByPosition(rounds)).toEqual([2, 30]);
  });
});

describe("geometricMean", () => {
  it("lets a gain and an equal loss cancel", () => {
    expect(geometricMean([4, 0.25])).toBeCloseTo(1);
    expect(geometricMean([2, 8])).toBeCloseTo(4);
  });

  it("does not overflow", () => {
    expect(geometricMean(Array(100).fill(1e9)) / 1e9).toBeCloseTo(1);
  });
});

describe("speedup", () => {
  it("is above 1 when the subject takes less time", () => {
    expect(speedup([1, 10], [2, 80]).ratio).toBeCloseTo(4);
  });

  it("leaves out what either side failed", () => {
    const { ratio, pairs } = speedup([1, undefined, 5], [3, 1000, undefined]);
    expect(ratio).toBeCloseTo(3);
    expect(pairs).toBe(1);
  });

  it("claims nothing without a pair", () => {
    expect(speedup([1], [undefined])).toEqual({ ratio: Number.NaN, pairs: 0 });
  });
});

describe("rotate", () => {
  it("lets each go first in turn", () => {
    expect([0, 1, 2, 3].map((round) => rotate(["a", "b", "c"], round).join(""))).toEqual(["abc", "bca", "cab", "abc"]);
    expect(rotate([], 1)).toEqual([]);
  });
});
