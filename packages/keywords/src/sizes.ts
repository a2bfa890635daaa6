import type { Emitter, KeywordClass, KeywordSite, SchemaObject, Scope } from "@keywright/core";
import { asNumber, keysOf } from "./values.js";

/** Self-contained: standalone modules carry a copy. */
function countCodePoints(text: string): number {
  let count = text.length;
  for (let index = 0; index < text.length - 1; index++) {
    if ((text.charCodeAt(index) & 0xfc00) === 0xd800 && (text.charCodeAt(index + 1) & 0xfc00) === 0xdc00) count--;
  }
  return count;
}

/** Whether the size of a value reaches `limit`. `emit` asks that it does, if `lower`, or else that it does not. */
interface Measure<T> {
  readonly type: string;
  reaches(instance: T, limit: number): boolean;
  emit(out: Emitter, limit: number, lower: boolean): void;
}

// A code point takes one or two UTF-16 units, so most strings need no counting.
const length: Measure<string> = {
  type: "string",
  reaches: (text, limit) => text.length >= limit && (text.length >= 2 * limit - 1 || countCodePoints(text) >= limit),
  emit(out, limit, lower) {
    const { js, instance } = out;
    let reaches = js`${instance}.length >= ${limit}`;
    if (limit > 1) {
      const counted = js`${out.helper(countCodePoints)}(${instance}) >= ${limit}`;
      reaches = js`${reaches} && (${instance}.length >= ${2 * limit - 1} || ${counted})`;
    }
    out.assert(lower ? reaches : js`!(${reaches})`);
  },
};

const items: Measure<unknown[]> = {
  type: "array",
  reaches: (array, limit) => array.length >= limit,
  emit: (out, limit, lower) => out.assert(out.js`${out.instance}.length ${lower ? out.js`>=` : out.js`<`} ${limit}`),
};

const properties: Measure<SchemaObject> = {
  type: "object",
  reaches: (object, limit) => keysOf(object).length >= limit,
  emit: (out, limit, lower) => out.propertyCount(lower ? limit : 0, lower ? Number.POSITIVE_INFINITY : limit - 1),
};

function size<T>(measure: Measure<T>, lower: boolean): KeywordClass<unknown> {
  return class Size {
    static readonly appliesTo = measure.type;
    readonly #limit: number;
    /** The least size that a lower limit admits, or that an upper one rejects. */
    readonly #threshold: number;

    constructor(value: unknown, site: KeywordSite) {
      this.#limit = asNumber(value, site);
      this.#threshold = lower ? Math.ceil(this.#limit) : Math.floor(this.#limit) + 1;
    }

    validate(instance: T, scope: Scope): boolean {
      return measure.reaches(instance, this.#threshold) === lower || scope.fail({ limit: this.#limit });
    }

    emit(out: Emitter): void {
      if (!lower || this.#threshold > 0) measure.emit(out, this.#threshold, lower);
    }
  };
}

export const MinLength = /* @__PURE__ */ size(length, true);
export const MaxLength = /* @__PURE__ */ size(length, false);
export const MinItems = /* @__PURE__ */ size(items, true);
export const MaxItems = /* @__PURE__ */ size(items, false);
export const MinProperties = /* @__PURE__ */ size(properties, true);
export const MaxProperties = /* @__PURE__ */ size(properties, false);
