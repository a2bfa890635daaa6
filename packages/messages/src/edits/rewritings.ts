import { isPlainObject } from "../util/show.js";
import type { Rewriting } from "./edit.js";

const NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:e[-+]?\d+)?$/i;
const LITERALS = /* @__PURE__ */ new Map<string, unknown>([
  ["true", true],
  ["false", false],
  ["null", null],
]);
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
  const items = typeof value === "string" && value.includes(",") ? value.split(",").map((item) => item.trim()) : [];
  return items.length > 1 && items.every((item) => /^[\w@./-]+$/.test(item)) ? items : undefined;
}

/** An empty value stands for an empty list rather than for its only item. */
function mayBeItem(value: unknown): boolean {
  if (Array.isArray(value) || isPlainObject(value)) return Object.keys(value).length > 0;
  return ["string", "number", "boolean", "bigint"].includes(typeof value) && value !== "";
}

/** The other notations that a value may have been meant in, the likeliest first. `written` is its text in a file. */
export function rewritingsOf(value: unknown, written?: string): Rewriting[] {
  const rewritings: (Rewriting | undefined)[] = [];
  if (typeof value === "string") rewritings.push(fromText(value));
  if (typeof value === "boolean" || typeof value === "bigint" || Number.isFinite(value)) {
    rewritings.push({ kind: "quote", value: written ?? String(value) });
  }
  if (Array.isArray(value) && value.length === 1) rewritings.push({ kind: "unwrap", value: value[0] });
  if (mayBeItem(value)) rewritings.push({ kind: "wrap", value: [value] });
  return rewritings.filter((rewriting) => rewriting !== undefined);
}
