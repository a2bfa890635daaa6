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
  const { hasOwnProperty: hasOwn, propertyIsEnumerable: isEnumerable } = Object.prototype;
  let count = 0;
  for (const key in a) {
    if (!hasOwn.call(a, key)) continue;
    const value = (a as Record<string, unknown>)[key];
    if (value === undefined) continue;
    if (!hasOwn.call(b, key) || !equal(value, (b as Record<string, unknown>)[key], depth - 1, tooDeep)) return false;
    count++;
  }
  let unmatched = count;
  for (const key in b) {
    if (!hasOwn.call(b, key) || (b as Record<string, unknown>)[key] === undefined) continue;
    if (!isEnumerable.call(a, key)) return false;
    unmatched--;
  }
  // A plain object is no built-in one, whatever `Symbol.toStringTag` it has or a `Proxy` makes up.
  const kindOf = (value: object): string =>
    Object.getPrototypeOf(Object.getPrototypeOf(value) ?? Object.prototype)
      ? Object.prototype.toString.call(value)
      : "[object Object]";
  const kind = kindOf(a);
  if (unmatched !== 0 || kind !== kindOf(b)) return false;

  // Built-in objects keep their content outside their properties.
  if (kind === "[object Object]") return true;
  if (kind === "[object Date]") return +a === +b;
  if (kind === "[object Map]" || kind === "[object Set]") {
    const [x, y] = [a, b] as [Map<unknown, unknown>, Map<unknown, unknown>];
    const isShared = (key: unknown): boolean => y.has(key) && equal(x.get?.(key), y.get?.(key), depth - 1, tooDeep);
    return x.size === y.size && [...x.keys()].every(isShared);
  }
  // A `RegExp`, a `URL` or an `Error` shows its content as text. What shows none, as a `Promise`, equals only itself.
  const text = a.toString?.() ?? kind;
  return text === kind ? a === b || count > 0 : text === b.toString?.();
}
