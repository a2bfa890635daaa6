import { expect, it } from "vitest";

/** Declares one test per value. */
export function cases<T>(test: (value: T) => boolean, valid: readonly T[], invalid: readonly T[]): void {
  for (const value of valid) it(`accepts ${JSON.stringify(value)}`, () => expect(test(value)).toBe(true));
  for (const value of invalid) it(`refuses ${JSON.stringify(value)}`, () => expect(test(value)).toBe(false));
}
