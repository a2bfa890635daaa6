export type TypeName = "number" | "integer" | "boolean" | "null" | "string" | "array" | "object";

/**
 * Converts a value to a type, or returns `undefined`. `listed` has the names in the schema's `type` that the value may
 * take, in their order, and is empty without a `type`. It is left out where a value is only compared with a union's tags.
 */
export type Coerce = (value: unknown, type: TypeName, listed?: readonly string[]) => unknown;

const JSON_NUMBER = /^-?(0|[1-9]\d*)(?:\.(\d+))?(?:[eE]([+-]?\d+))?$/;
/** A double keeps any decimal of this many digits. */
const SAFE_DIGITS = 15;

/** The same text for all spellings of a number's magnitude; `undefined` for what is no number in JSON. */
function magnitudeOf(text: string): string | undefined {
  const [, whole, fraction = "", exponent = "0"] = JSON_NUMBER.exec(text) ?? [];
  if (whole === undefined) return undefined;
  const digits = whole + fraction;
  const start = digits.search(/[1-9]/);
  if (start < 0) return "0";
  let end = digits.length;
  while (digits[end - 1] === "0") end--;
  return `${digits.slice(start, end)}e${whole.length - start + Number(exponent)}`;
}

/** Short decimals without an exponent, which most numbers in text are, need no comparison. */
function shortDecimal(text: string): number | undefined {
  const { length } = text;
  const start = text.charCodeAt(0) === 45 ? 1 : 0;
  if (length === start || length > SAFE_DIGITS) return undefined;
  let digits = 0;
  let scale = 0;
  for (let index = start; index < length; index++) {
    const digit = text.charCodeAt(index) - 48;
    if (digit === -2 && scale === 0 && index > start && index < length - 1) scale = 1;
    else if (digit < 0 || digit > 9 || (index > start && digits === 0 && scale === 0)) return undefined;
    else {
      digits = digits * 10 + digit;
      scale *= 10;
    }
  }
  // Both are exact, so the quotient is the nearest double.
  const magnitude = scale === 0 ? digits : digits / scale;
  return start === 0 ? magnitude : -magnitude;
}

function toNumber(text: string): number | undefined {
  const short = shortDecimal(text);
  if (short !== undefined) return short;
  const magnitude = magnitudeOf(text);
  return magnitude !== undefined && magnitude === magnitudeOf(String(Number(text))) ? Number(text) : undefined;
}

/** The rules of `coerce: true`. */
export function coerceWithoutLoss(value: unknown, type: TypeName): unknown {
  if (type === "array") return value === null || value === undefined || Array.isArray(value) ? undefined : [value];
  if (typeof value !== "string") {
    return type === "string" && (typeof value === "boolean" || Number.isFinite(value)) ? String(value) : undefined;
  }
  if (type === "boolean") return value === "true" ? true : value === "false" ? false : undefined;
  if (type === "null") return value === "null" ? null : undefined;
  const number = type === "number" || type === "integer" ? toNumber(value) : undefined;
  return type === "number" || Number.isInteger(number) ? number : undefined;
}
