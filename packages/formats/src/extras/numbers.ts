/** An integer from -2^31 to 2^31 - 1. */
export function isInt32(value: number): boolean {
  return (value | 0) === value;
}

/** An integer from -2^63 to 2^63 - 1. That upper bound parses as 2^63, which therefore passes too. */
export function isInt64(value: number): boolean {
  return Number.isInteger(value) && Math.abs(value) <= 2 ** 63;
}

/** A number within the range of single precision. It need not be exact there, so 0.1 passes. */
export function isFloat(value: number): boolean {
  return Number.isFinite(Math.fround(value));
}

/** Any finite number. */
export function isDouble(value: number): boolean {
  return Number.isFinite(value);
}
