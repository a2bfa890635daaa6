import { type Emitter, equal, type Facts, type KeywordSite, type Scope } from "@keywright/core";
import { tooDeep } from "./depth.js";

/**
 * The indices of the first two equal items. Long arrays go through a map, in which a structured item
 * stands as a text that equal items share. Self-contained: standalone modules carry a copy.
 */
function findDuplicate(
  items: readonly unknown[],
  same: typeof equal,
  maxDepth: number,
  tooDeep: () => never,
): [number, number] | undefined {
  if (items.length <= 16) {
    for (let second = 1; second < items.length; second++) {
      const item = items[second];
      const structured = typeof item === "object";
      for (let first = 0; first < second; first++) {
        if (structured ? same(items[first], item, maxDepth, tooDeep) : items[first] === item) return [first, second];
      }
    }
    return undefined;
  }
  const canonical = (value: unknown, depth: number): string => {
    if (typeof value === "string") return `"${value.length}:${value}`;
    if (typeof value !== "object" || value === null || value instanceof Date) return String(value?.valueOf() ?? value);
    if (depth < 0) tooDeep();
    let text = "";
    if (Array.isArray(value)) {
      for (const item of value) text += `${canonical(item, depth - 1)},`;
      return `[${text}]`;
    }
    for (const key of Object.keys(value).sort()) {
      const member = (value as Record<string, unknown>)[key];
      if (member !== undefined) text += `${key.length}:${key}${canonical(member, depth - 1)},`;
    }
    return `{${text}}`;
  };
  const primitives = new Map<unknown, number>();
  const structured = new Map<unknown, number>();
  for (let second = 0; second < items.length; second++) {
    const item = items[second];
    const seen = typeof item === "object" ? structured : primitives;
    const key = seen === structured ? canonical(item, maxDepth) : item;
    const first = seen.get(key);
    if (first === undefined) seen.set(key, second);
    else if (same(items[first], item, maxDepth, tooDeep)) return [first, second];
  }
  return undefined;
}

export class UniqueItems {
  static readonly appliesTo = "array";
  readonly #unique: boolean;
  readonly #maxDepth: number;
  readonly #tooDeep: () => never;

  constructor(value: unknown, { settings: { limits } }: KeywordSite) {
    this.#unique = value === true;
    this.#maxDepth = limits.maxDepth;
    this.#tooDeep = () => tooDeep(limits);
  }

  validate(instance: readonly unknown[], scope: Scope): boolean {
    const duplicate = this.#unique && findDuplicate(instance, equal, this.#maxDepth, this.#tooDeep);
    return !duplicate || scope.fail({ first: duplicate[0], second: duplicate[1] });
  }

  facts(): Facts {
    return { complete: !this.#unique };
  }

  emit(out: Emitter): void {
    if (!this.#unique) return;
    const { js, instance } = out;
    const duplicate = js`${out.helper(findDuplicate)}(${instance}, ${out.helper(equal)}, ${this.#maxDepth}, ${out.tooDeep})`;
    out.assert(js`${instance}.length < 2 || !${duplicate}`);
  }
}
