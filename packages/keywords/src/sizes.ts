import {
  type Code,
  type Emitter,
  type Keyword,
  type KeywordClass,
  type KeywordSite,
  propertyNames,
  type SchemaObject,
  type Scope,
} from "@keywright/core/minimal";
import type { Side } from "./bounds.js";
import { asNumber } from "./values.js";

/** Self-contained: standalone modules carry a copy. */
function countCodePoints(text: string): number {
  let count = text.length;
  for (let index = 0; index < text.length - 1; index++) {
    if ((text.charCodeAt(index) & 0xfc00) === 0xd800 && (text.charCodeAt(index + 1) & 0xfc00) === 0xdc00) count--;
  }
  return count;
}

/** A bound on the size of a value: the size must be from `least` to `most`. */
abstract class Size {
  protected readonly least: number = 0;
  protected readonly most: number = Number.POSITIVE_INFINITY;
  readonly #limit: number;

  constructor(site: KeywordSite, side: Side) {
    this.#limit = asNumber(site.value, site);
    if (side === "lower") this.least = Math.ceil(this.#limit);
    else this.most = Math.floor(this.#limit);
  }

  protected check(size: number, scope: Scope): boolean {
    return (size >= this.least && size <= this.most) || scope.fail({ limit: this.#limit });
  }
}

// A code point takes one or two UTF-16 units, so most strings need no counting.
class Length extends Size {
  static readonly appliesTo = "string";

  validate(text: string, scope: Scope): boolean {
    const surelyFits = text.length >= 2 * this.least - 1 && text.length <= this.most;
    const surelyTooLong = text.length > 2 * this.most;
    return surelyFits || this.check(surelyTooLong ? text.length : countCodePoints(text), scope);
  }

  emit(out: Emitter): void {
    const { js, instance } = out;
    const { least, most } = this;
    const hasAtLeast = (count: number): Code => {
      if (count <= 1) return js`${instance}.length >= ${count}`;
      const counted = js`${out.helper(countCodePoints)}(${instance}) >= ${count}`;
      return js`${instance}.length >= ${count} && (${instance}.length >= ${2 * count - 1} || ${counted})`;
    };
    if (least > 0) out.assert(hasAtLeast(least));
    if (most < Number.POSITIVE_INFINITY) out.assert(js`!(${hasAtLeast(most + 1)})`);
  }
}

class ItemCount extends Size {
  static readonly appliesTo = "array";

  validate(array: readonly unknown[], scope: Scope): boolean {
    return this.check(array.length, scope);
  }

  emit(out: Emitter): void {
    const { js, instance } = out;
    if (this.least > 0) out.assert(js`${instance}.length >= ${this.least}`);
    if (this.most < Number.POSITIVE_INFINITY) out.assert(js`${instance}.length <= ${this.most}`);
  }
}

class PropertyCount extends Size {
  static readonly appliesTo = "object";

  validate(object: SchemaObject, scope: Scope): boolean {
    return this.check(propertyNames(object).length, scope);
  }

  emit(out: Emitter): void {
    out.propertyCount(this.least, this.most);
  }
}

function size(Measure: new (site: KeywordSite, side: Side) => Keyword, side: Side): KeywordClass<unknown> {
  return class extends Measure {
    constructor(_value: unknown, site: KeywordSite) {
      super(site, side);
    }
  };
}

export const MinLength = /* @__PURE__ */ size(Length, "lower");
export const MaxLength = /* @__PURE__ */ size(Length, "upper");
export const MinItems = /* @__PURE__ */ size(ItemCount, "lower");
export const MaxItems = /* @__PURE__ */ size(ItemCount, "upper");
export const MinProperties = /* @__PURE__ */ size(PropertyCount, "lower");
export const MaxProperties = /* @__PURE__ */ size(PropertyCount, "upper");
