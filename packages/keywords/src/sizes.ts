import type { Emitter, Keyword, KeywordClass, KeywordSite, SchemaObject, Scope } from "@keywright/core";
import { asNumber, keysOf } from "./values.js";

/** Self-contained: standalone modules carry a copy. */
function countCodePoints(text: string): number {
  let count = text.length;
  for (let index = 0; index < text.length - 1; index++) {
    if ((text.charCodeAt(index) & 0xfc00) === 0xd800 && (text.charCodeAt(index + 1) & 0xfc00) === 0xdc00) count--;
  }
  return count;
}

/** A bound on the size of a value. */
abstract class Size {
  protected readonly lower: boolean;
  protected readonly limit: number;
  /** The least size that a lower limit admits, or that an upper one rejects. */
  protected readonly threshold: number;

  constructor(site: KeywordSite, lower: boolean) {
    this.lower = lower;
    this.limit = asNumber(site.value, site);
    this.threshold = lower ? Math.ceil(this.limit) : Math.floor(this.limit) + 1;
  }
}

// A code point takes one or two UTF-16 units, so most strings need no counting.
class Length extends Size {
  static readonly appliesTo = "string";

  validate(text: string, scope: Scope): boolean {
    const { threshold } = this;
    const reaches =
      text.length >= threshold && (text.length >= 2 * threshold - 1 || countCodePoints(text) >= threshold);
    return reaches === this.lower || scope.fail({ limit: this.limit });
  }

  emit(out: Emitter): void {
    const { js, instance } = out;
    const { threshold, lower } = this;
    if (lower && threshold <= 0) return;
    let reaches = js`${instance}.length >= ${threshold}`;
    if (threshold > 1) {
      const counted = js`${out.helper(countCodePoints)}(${instance}) >= ${threshold}`;
      reaches = js`${reaches} && (${instance}.length >= ${2 * threshold - 1} || ${counted})`;
    }
    out.assert(lower ? reaches : js`!(${reaches})`);
  }
}

class ItemCount extends Size {
  static readonly appliesTo = "array";

  validate(array: readonly unknown[], scope: Scope): boolean {
    return array.length >= this.threshold === this.lower || scope.fail({ limit: this.limit });
  }

  emit(out: Emitter): void {
    const { js, instance } = out;
    if (!this.lower) out.assert(js`${instance}.length < ${this.threshold}`);
    else if (this.threshold > 0) out.assert(js`${instance}.length >= ${this.threshold}`);
  }
}

class PropertyCount extends Size {
  static readonly appliesTo = "object";

  validate(object: SchemaObject, scope: Scope): boolean {
    return keysOf(object).length >= this.threshold === this.lower || scope.fail({ limit: this.limit });
  }

  emit(out: Emitter): void {
    if (this.lower) out.propertyCount(this.threshold, Number.POSITIVE_INFINITY);
    else out.propertyCount(0, this.threshold - 1);
  }
}

function size(Measure: new (site: KeywordSite, lower: boolean) => Keyword, lower: boolean): KeywordClass<unknown> {
  return class extends Measure {
    constructor(_value: unknown, site: KeywordSite) {
      super(site, lower);
    }
  };
}

export const MinLength = /* @__PURE__ */ size(Length, true);
export const MaxLength = /* @__PURE__ */ size(Length, false);
export const MinItems = /* @__PURE__ */ size(ItemCount, true);
export const MaxItems = /* @__PURE__ */ size(ItemCount, false);
export const MinProperties = /* @__PURE__ */ size(PropertyCount, true);
export const MaxProperties = /* @__PURE__ */ size(PropertyCount, false);
