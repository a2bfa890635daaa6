import type { Code, Emitter, KeywordClass, KeywordSite, Scope } from "@keywright/core";
import { asNumber } from "./values.js";

/** Self-contained: standalone modules carry a copy. */
function countCodePoints(text: string): number {
  let count = text.length;
  for (let index = 0; index < text.length - 1; index++) {
    if ((text.charCodeAt(index) & 0xfc00) === 0xd800 && (text.charCodeAt(index + 1) & 0xfc00) === 0xdc00) count--;
  }
  return count;
}

/** Self-contained: standalone modules carry a copy. */
function countProperties(object: Record<string, unknown>): number {
  let count = 0;
  // biome-ignore lint/suspicious/noPrototypeBuiltins: V8 optimises only this form away inside for…in
  for (const key in object) if (Object.prototype.hasOwnProperty.call(object, key) && object[key] !== undefined) count++;
  return count;
}

/** Whether the size of a value is at least `limit`, as a function and as code. */
interface Measure<T> {
  readonly type: string;
  reaches(instance: T, limit: number): boolean;
  emit(out: Emitter, limit: number): Code;
}

// A code point takes one or two UTF-16 units, so most strings need no counting.
const length: Measure<string> = {
  type: "string",
  reaches: (text, limit) => text.length >= limit && (text.length >= 2 * limit - 1 || countCodePoints(text) >= limit),
  emit(out, limit) {
    const { js, instance } = out;
    if (limit <= 1) return js`${instance}.length >= ${limit}`;
    const counted = js`${out.helper(countCodePoints)}(${instance}) >= ${limit}`;
    return js`${instance}.length >= ${limit} && (${instance}.length >= ${2 * limit - 1} || ${counted})`;
  },
};

const items: Measure<unknown[]> = {
  type: "array",
  reaches: (array, limit) => array.length >= limit,
  emit: ({ js, instance }, limit) => js`${instance}.length >= ${limit}`,
};

const properties: Measure<Record<string, unknown>> = {
  type: "object",
  reaches: (object, limit) => countProperties(object) >= limit,
  emit: (out, limit) => out.js`${out.helper(countProperties)}(${out.instance}) >= ${limit}`,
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
      const reaches = measure.emit(out, this.#threshold);
      if (!lower) out.assert(out.js`!(${reaches})`);
      else if (this.#threshold > 0) out.assert(reaches);
    }
  };
}

export const MinLength = /* @__PURE__ */ size(length, true);
export const MaxLength = /* @__PURE__ */ size(length, false);
export const MinItems = /* @__PURE__ */ size(items, true);
export const MaxItems = /* @__PURE__ */ size(items, false);
export const MinProperties = /* @__PURE__ */ size(properties, true);
export const MaxProperties = /* @__PURE__ */ size(properties, false);
