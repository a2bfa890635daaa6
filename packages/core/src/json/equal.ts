/**
 * JSON equality. `depth` is how many more levels may be entered; `tooDeep` throws.
 * Self-contained: standalone modules carry a copy.
 */
export function equal(a: unknown, b: unknown, depth: number, tooDeep: () => never): boolean {
  if (typeof a !== "object" || typeof b !== "object" || a === null || b === null) return a === b;
  if (depth < 0) tooDeep();
  if (Array.isArray(a) || Array.isArray(b)) {
    if (!Array.isArray(a) || !Array.isArray(b) || a.length !== b.length) return false;
    for (let index = 0; index < a.length; index++) if (!equal(a[index], b[index], depth - 1, tooDeep)) return false;
    return true;
  }
  // Dates have no keys to tell them apart, and a custom type may admit them.
  if (a instanceof Date || b instanceof Date) return a instanceof Date && b instanceof Date && +a === +b;
  const { hasOwnProperty: hasOwn } = Object.prototype;
  let unmatched = 0;
  for (const key in a) {
    const value = (a as Record<string, unknown>)[key];
    if (!hasOwn.call(a, key) || value === undefined) continue;
    if (!hasOwn.call(b, key) || !equal(value, (b as Record<string, unknown>)[key], depth - 1, tooDeep)) return false;
    unmatched--;
  }
  for (const key in b) if (hasOwn.call(b, key) && (b as Record<string, unknown>)[key] !== undefined) unmatched++;
  return unmatched === 0;
}
