import { isObject } from "@keywright/core/minimal";
import { childOf } from "../util/properties.js";
import { isPlainObject } from "../util/show.js";
import type { Rewriting } from "./edit.js";

const NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:e[-+]?\d+)?$/i;
const LITERALS = /* @__PURE__ */ new Map<string, unknown>([
  ["true", true],
  ["false", false],
  ["null", null],
]);
const MAX_LIST_TEXT = 1000;
const YES = /^(?:true|yes|y|on)$/i;
const NO = /^(?:false|no|n|off)$/i;

/** The digits of a number, without the zeros at their ends. */
function digitsOf(text: string): string {
  return text.replace(/e.*|\D/gi, "").replace(/^0+|0+$/g, "");
}

function fromText(text: string): Rewriting | undefined {
  if (text.length > 100) return undefined;
  if (LITERALS.has(text)) return { kind: "unquote", value: LITERALS.get(text) };
  if (YES.test(text) || NO.test(text)) return { kind: "respell", value: YES.test(text) };
  // A double may not hold all of the digits.
  const isNumber = NUMBER.test(text) && digitsOf(String(Number(text))) === digitsOf(text);
  return isNumber ? { kind: "unquote", value: Number(text) } : undefined;
}

/** The items of a text such as "a, b", which is a list already. */
export function commaSeparated(value: unknown): string[] | undefined {
  const items =
    typeof value === "string" && value.length <= MAX_LIST_TEXT ? value.split(",").map((item) => item.trim()) : [];
  return items.length > 1 && items.every((item) => /^[\w@./-]+$/.test(item)) ? items : undefined;
}

/** Whether a text may hold several items: "a, b", or a command's arguments. */
export function mayBeSeveral(value: unknown): boolean {
  return commaSeparated(value) !== undefined || (typeof value === "string" && /\s--?\w/.test(value));
}

/** An empty value stands for an empty list rather than for its only item. */
function mayBeItem(value: unknown): boolean {
  if (Array.isArray(value) || isPlainObject(value)) return Object.keys(value).length > 0;
  // Text in brackets is a whole list in quotes.
  if (typeof value === "string") return value !== "" && !(value.startsWith('["') && value.endsWith('"]'));
  return ["number", "boolean", "bigint"].includes(typeof value);
}

/** A number or a boolean as a string. An exact number is an object, and only its text tells that it is a number. */
function toText(value: unknown, readText: (() => string | undefined) | undefined): Rewriting | undefined {
  const isScalar = typeof value === "boolean" || typeof value === "bigint" || Number.isFinite(value);
  // Beyond the safe integers, a double's digits are not those that were written.
  const isRounded = typeof value === "number" && Math.abs(value) > Number.MAX_SAFE_INTEGER;
  if (!readText) return isScalar && !isRounded ? { kind: "quote", value: String(value) } : undefined;
  const mayBeExact = isObject(value) && !isPlainObject(value) && NUMBER.test(String(value));
  const text = isScalar || mayBeExact ? readText() : undefined;
  // Anything else has more than the value in it, such as a YAML alias or tag.
  return text !== undefined && /^[\w.+-]+$/.test(text) ? { kind: "quote", value: text } : undefined;
}

/** The other notations that a value may have been meant in, the likeliest first. `readText` gives its text in a file. */
export function rewritingsOf(value: unknown, readText?: () => string | undefined): Rewriting[] {
  const rewritings = [typeof value === "string" ? fromText(value) : toText(value, readText)];
  if (value === 0 || value === 1) rewritings.push({ kind: "respell", value: value === 1 });
  if (Array.isArray(value) && value.length === 1) rewritings.push({ kind: "unwrap", value: childOf(value, 0) });
  if (mayBeItem(value)) rewritings.push({ kind: "wrap", value: [value] });
  return rewritings.filter((rewriting) => rewriting !== undefined);
}
