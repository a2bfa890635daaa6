import { type Emitter, equal, type Facts, type KeywordSite, type Scope } from "@keywright/core/minimal";
import { tooDeep } from "./depth.js";

/**
 * The indices of two equal items. To spare deep comparisons, only items with the same sample are compared. A primitive
 * is its own sample; an object's is the value of one property, the same for all objects.
 * Self-contained: standalone modules carry a copy.
 */
function findDuplicate(
  items: readonly unknown[],
  many: typeof findAmongMany,
  same: typeof equal,
  maxDepth: number,
  tooDeep: () => never,
): [number, number] | undefined {
  const { length } = items;
  let samples = items as unknown[];
  let name: string | undefined;
  for (let index = 0; index < length; index++) {
    const item = items[index] as Record<string, unknown>;
    if (typeof item !== "object" || item === null) continue;
    if (samples === items) {
      samples = [].slice.call(items);
      for (name in item) if (typeof item[name] !== "object") break;
    }
    let sample: unknown;
    // Faster than a look-up by name, since the sample is usually the first key.
    for (const key in item) {
      if (key !== name) continue;
      // biome-ignore lint/suspicious/noPrototypeBuiltins: V8 folds this form away inside for…in, but not Object.hasOwn.
      if (Object.prototype.hasOwnProperty.call(item, key)) sample = item[key];
      break;
    }
    samples[index] = typeof sample === "object" ? undefined : sample;
  }
  if (length > 32) return many(items, samples, same, maxDepth, tooDeep);
  for (let second = 1; second < length; second++) {
    const sample = samples[second];
    for (let first = 0; first < second; first++) {
      if (samples[first] === sample && same(items[first], items[second], maxDepth, tooDeep)) return [first, second];
    }
  }
  return undefined;
}

/**
 * `findDuplicate` for long arrays, in linear time. Items with the same sample are grouped by a canonical text.
 * Self-contained: standalone modules carry a copy.
 */
function findAmongMany(
  items: readonly unknown[],
  samples: readonly unknown[],
  same: typeof equal,
  maxDepth: number,
  tooDeep: () => never,
): [number, number] | undefined {
  let nans = 0;
  const canonical = (value: unknown, depth: number): string => {
    if (typeof value === "string") return `"${value.length}:${value}`;
    // `NaN` equals nothing, so each gets a text of its own.
    if (typeof value !== "object" || value === null) return Number.isNaN(value) ? `NaN${nans++}` : String(value);
    // As in `equal`, a plain object's `Symbol.toStringTag` does not count.
    const kind = Object.getPrototypeOf(Object.getPrototypeOf(value) ?? Object.prototype)
      ? Object.prototype.toString.call(value)
      : "[object Object]";
    if (kind === "[object Date]") return `@${+value}`;
    if (depth < 0) tooDeep();
    const parts: string[] = [];
    if (Array.isArray(value)) {
      for (let index = 0; index < value.length; index++) parts.push(canonical(value[index], depth - 1));
      return `[${parts.join()}]`;
    }
    for (const key of Object.keys(value).sort()) {
      const member = (value as Record<string, unknown>)[key];
      if (member !== undefined) parts.push(`${key.length}:${key}${canonical(member, depth - 1)}`);
    }
    return `{${parts.join()}}${kind === "[object Object]" ? "" : value.toString?.()}`;
  };
  // V8 hashes a very long string by its length alone, so such a key is replaced by the numbers of its slices.
  const slices = new Map<string, number>();
  const shorten = (key: unknown): unknown => {
    if (typeof key !== "string" || key.length <= 16_000) return key;
    let numbers = "#";
    for (let start = 0; start < key.length; start += 16_000) {
      const slice = key.slice(start, start + 16_000);
      if (!slices.has(slice)) slices.set(slice, slices.size);
      numbers += `${slices.get(slice)},`;
    }
    return numbers;
  };
  // An item's text is computed only when a second item has the same sample.
  const HAS_TEXT = -1;
  const bySample = new Map<unknown, number>();
  // Unequal items share a text only if they hold something that is not JSON.
  const byText = new Map<unknown, number[]>();
  const findEarlier = (index: number): number | undefined => {
    const text = shorten(canonical(items[index], maxDepth));
    const alike = byText.get(text) ?? [];
    const first = alike.find((other) => same(items[other], items[index], maxDepth, tooDeep));
    alike.push(index);
    byText.set(text, alike);
    return first;
  };
  for (let second = 0; second < items.length; second++) {
    const sample = shorten(samples[second]);
    const earlier = bySample.get(sample);
    bySample.set(sample, earlier === undefined ? second : HAS_TEXT);
    if (earlier === undefined) continue;
    if (earlier !== HAS_TEXT) findEarlier(earlier);
    const first = findEarlier(second);
    if (first !== undefined) return [first, second];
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
    const duplicate = this.#unique && findDuplicate(instance, findAmongMany, equal, this.#maxDepth, this.#tooDeep);
    return !duplicate || scope.fail({ first: duplicate[0], second: duplicate[1] });
  }

  facts(): Facts {
    return { complete: !this.#unique };
  }

  emit(out: Emitter): void {
    if (!this.#unique) return;
    const { js, instance } = out;
    const [find, many, same] = [findDuplicate, findAmongMany, equal].map((helper) => out.helper(helper));
    const duplicate = js`${find}(${instance}, ${many}, ${same}, ${this.#maxDepth}, ${out.tooDeep})`;
    out.assert(js`${instance}.length < 2 || !${duplicate}`);
  }
}
