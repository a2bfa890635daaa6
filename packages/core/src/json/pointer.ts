import type { Key } from "./types.js";

export function pointerSegment(key: Key): string {
  if (typeof key === "number" || !/[/~]/.test(key)) return `/${key}`;
  return `/${key.replaceAll("~", "~0").replaceAll("/", "~1")}`;
}

export function toPointer(path: readonly Key[]): string {
  let pointer = "";
  for (const key of path) pointer += pointerSegment(key);
  return pointer;
}

export function fromPointer(pointer: string): string[] {
  const path = pointer.split("/").slice(1);
  return pointer.includes("~") ? path.map((key) => key.replaceAll("~1", "/").replaceAll("~0", "~")) : path;
}

/** RFC 9535 */
export function toJsonPath(path: readonly Key[]): string {
  const step = (key: Key): string =>
    typeof key === "string" && /^[A-Za-z_]\w*$/.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`;
  return `$${path.map(step).join("")}`;
}

/** `root` with another value at `path`. The containers on the way are copied, unless they are among `copies`. */
export function replaceAt(root: unknown, path: readonly Key[], value: unknown, copies = new Set<unknown>()): unknown {
  const [key, ...rest] = path;
  if (key === undefined) return value;
  const copy = (copies.has(root) ? root : Array.isArray(root) ? [...root] : { ...(root as object) }) as Record<
    Key,
    unknown
  >;
  copies.add(copy);
  copy[key] = replaceAt(copy[key], rest, value, copies);
  return copy;
}
