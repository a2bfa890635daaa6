import type { Tolerance } from "../read/quick-json.js";
import { isRecord } from "../read/records.js";

/** Whether one of its own keywords can tell two numbers apart that are near none of the schema's. */
function isSensitive(schema: Record<string, unknown>): boolean {
  const { uniqueItems, items, prefixItems, multipleOf, divisibleBy } = schema;
  const onlyStrings = isRecord(items) && items.type === "string" && !("$ref" in items) && prefixItems === undefined;
  return (uniqueItems === true && !onlyStrings) || multipleOf !== undefined || divisibleBy !== undefined;
}

/**
 * Which long numbers may be rounded without changing a verdict of these schema documents, which use only standard
 * keywords. Rounding keeps order, so a bound, `const` or `enum` is affected only where both numbers round to the same
 * double, and `type` only where a fraction rounds to an integer.
 */
export function toleranceOf(documents: readonly unknown[]): Tolerance | undefined {
  const landmarks = new Set<number>();
  const pending = [...documents];
  while (pending.length > 0) {
    const value = pending.pop();
    if (isRecord(value) && isSensitive(value)) return undefined;
    if (isRecord(value) || Array.isArray(value)) for (const member of Object.values(value)) pending.push(member);
    else if (value !== null && typeof value !== "string" && typeof value !== "boolean") landmarks.add(Number(value));
  }
  return (literal: string, double: number): boolean =>
    Number.isFinite(double) && !landmarks.has(double) && !(Number.isInteger(double) && /[.eE]/.test(literal));
}
