// Arithmetic on the digits of a number. Its cost follows the length of the literal, never the size of the exponent.

/** `sign` × `digits` × 10^`exponent`. The digits neither begin nor end with 0, so each value has one form. */
export interface Digits {
  readonly sign: -1 | 0 | 1;
  readonly digits: string;
  readonly exponent: bigint;
}

const LITERAL = /^(-?)(0|[1-9]\d*)(?:\.(\d+))?(?:[eE]([-+]?\d+))?$/;
const ZERO: Digits = { sign: 0, digits: "", exponent: 0n };

/** `undefined` if the text is not a JSON number. */
export function readDigits(literal: string): Digits | undefined {
  const [, minus, whole, fraction = "", power = "0"] = LITERAL.exec(literal) ?? [];
  if (whole === undefined) return undefined;
  const written = whole + fraction;
  const start = written.search(/[1-9]/);
  if (start < 0) return ZERO;
  let end = written.length;
  while (written[end - 1] === "0") end--;
  const exponent = BigInt(power) + BigInt(whole.length - end);
  return { sign: minus ? -1 : 1, digits: written.slice(start, end), exponent };
}

/** Negative, zero or positive, as `a` is below, at or above `b`. */
export function compareDigits(a: Digits, b: Digits): number {
  if (a.sign !== b.sign) return a.sign - b.sign;
  const magnitude = a.exponent - b.exponent + BigInt(a.digits.length - b.digits.length);
  if (magnitude !== 0n) return magnitude > 0n ? a.sign : -a.sign;
  return a.digits === b.digits ? 0 : a.digits > b.digits ? a.sign : -a.sign;
}
