import { type Key, toPointer } from "@keywright/core/minimal";
import type { PatchOperation } from "../api/patch.js";
import { childOf } from "../util/properties.js";
import { isPlainObject } from "../util/show.js";

export type Path = readonly Key[];

/** The same value in another notation. */
export interface Rewriting {
  readonly kind: "unquote" | "quote" | "respell" | "wrap" | "unwrap";
  readonly value: unknown;
}

export interface Replacement extends Rewriting {
  readonly path: Path;
  readonly old: unknown;
}

/** Renames a key, or takes keys to another object. */
export interface Move {
  readonly kind: "move";
  readonly moves: readonly { readonly from: Path; readonly to: Path }[];
  /** The place of the object that takes the keys, if that is absent or null so far. */
  readonly creates: Path | undefined;
}

/** One small change to the data, which keeps all that the data says. */
export type Edit = Replacement | Move;

type Container = Record<Key, unknown>;

export function valueAt(data: unknown, path: Path): unknown {
  return path.reduce(childOf, data);
}

export function renaming(path: Path, name: string): Move {
  return { kind: "move", moves: [{ from: path, to: [...path.slice(0, -1), name] }], creates: undefined };
}

/** The places that an edit reads or writes. */
export function placesOf(edit: Edit): Path[] {
  if (edit.kind !== "move") return [edit.path];
  return [...edit.moves.map(({ from }) => from), ...(edit.creates ? [edit.creates] : edit.moves.map(({ to }) => to))];
}

export function toPatch(edit: Edit): PatchOperation[] {
  if (edit.kind !== "move") return [{ op: "replace", path: toPointer(edit.path), value: edit.value }];
  const moves = edit.moves.map(
    ({ from, to }): PatchOperation => ({ op: "move", from: toPointer(from), path: toPointer(to) }),
  );
  if (!edit.creates) return moves;
  // In an array, `add` would insert an item.
  const op = typeof edit.creates.at(-1) === "number" ? "replace" : "add";
  return [{ op, path: toPointer(edit.creates), value: {} }, ...moves];
}

/** Unlike assignment, this makes `__proto__` an ordinary key. */
function put(container: Container, key: Key, value: unknown): void {
  Object.defineProperty(container, key, { value, writable: true, enumerable: true, configurable: true });
}

/** A changed copy of some data. Only the containers on the way to a change are copied. */
class Copy {
  /** Holds the data at index 0, so that the root can be replaced like any other value. */
  readonly #top: unknown[];
  readonly #copied = new Set<unknown>();

  constructor(data: unknown) {
    this.#top = [data];
  }

  get data(): unknown {
    return this.#top[0];
  }

  /** Returns false if the data is not as the edit expects. */
  apply(edit: Edit): boolean {
    if (edit.kind !== "move")
      return Object.is(valueAt(this.data, edit.path), edit.old) && this.#set(edit.path, edit.value);
    if (edit.creates && ((valueAt(this.data, edit.creates) ?? null) !== null || !this.#set(edit.creates, {})))
      return false;
    return edit.moves.every(({ from, to }) => {
      const value = valueAt(this.data, from);
      const holder = this.#holderOf(from);
      if (!holder || value === undefined || valueAt(this.data, to) !== undefined) return false;
      delete holder[from.at(-1) as Key];
      return this.#set(to, value);
    });
  }

  #set(path: Path, value: unknown): boolean {
    const holder = this.#holderOf(path);
    if (holder) put(holder, path.at(-1) ?? 0, value);
    return holder !== undefined;
  }

  /** The copy of the container that holds the value at `path`; `undefined` if the way leads through other than JSON. */
  #holderOf(path: Path): Container | undefined {
    let holder = this.#top as unknown as Container;
    for (const key of [0, ...path].slice(0, -1)) {
      let child = childOf(holder, key);
      if (!this.#copied.has(child)) {
        if (!Array.isArray(child) && !isPlainObject(child)) return undefined;
        child = Array.isArray(child) ? [...child] : { ...child };
        this.#copied.add(child);
        put(holder, key, child);
      }
      holder = child as Container;
    }
    return holder;
  }
}

/** A copy of the data with the edits made; `undefined` if one of them does not fit the data. */
export function edited(data: unknown, edits: readonly Edit[]): { readonly data: unknown } | undefined {
  const copy = new Copy(data);
  try {
    return edits.every((edit) => copy.apply(edit)) ? copy : undefined;
  } catch {
    // A getter threw as its object was copied.
    return undefined;
  }
}
