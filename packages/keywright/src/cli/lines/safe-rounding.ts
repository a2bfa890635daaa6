import type { CanRound } from "../read/quick-json.js";
import { isRecord } from "../read/records.js";

/** Whether rounding could change this schema's verdict even for a number that is far from all those in the schema. */
function needsExactNumbers(schema: Record<string, unknown>): boolean {
  const { uniqueItems, items, prefixItems, multipleOf, divisibleBy } = schema;
  const onlyStrings = isRecord(items) && items.type === "string" && !("$ref" in items) && prefixItems === undefined;
  return (uniqueItems === true && !onlyStrings) || multipleOf !== undefined || divisibleBy !== undefined;
}

/**
 * Which long numbers may be rounded without changing a verdict of these schema documents, which use only standard
 * keywords. Rounding keeps order, so a bound, `const` or `enum` is affected only where both numbers round to the same
 * double, and `type` only where a fraction rounds to an integer.
 */
export function safeRoundingFor(documents: readonly unknown[]): CanRound | undefined {
  const schemaNumbers = new Set<number>();
  const pending = [...documents];
  while (pending.length > 0) {
    const value = pending.pop();
    if (isRecord(value) && needsExactNumbers(value)) return undefined;
    if (isRecord(value) || Array.isArray(value)) for (const member of Object.values(value)) pending.push(member);
    else if (value !== null && typeof value !== "string" && typeof value !== "boolean")
      schemaNumbers.add(Number(value));
  }
  return (literal: string, double: number): boolean => {
    if (!Number.isFinite(double) || schemaNumbers.has(double)) return false;
    const mayLoseFraction = Number.isInteger(double) && /[.eE]/.test(literal);
    return !mayLoseFraction;
  };
}
