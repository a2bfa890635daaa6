import { expect } from "vitest";

/** Guards against cases that go missing unnoticed. Where their number is not known, there must be some. */
export function expectCaseCount(actual: number, known: number | undefined): void {
  if (known === undefined) expect(actual).toBeGreaterThan(0);
  else expect(actual).toBe(known);
}
