import { preview } from "@keywright/core";
import { compareDigits, type Digits, readDigits } from "./digits.js";

/** A JSON number without loss. A `number` stands for the decimal that it prints as. */
export type ExactNumber = number | bigint | Decimal;

let digitsOfDecimal: (decimal: Decimal) => Digits;

/** A JSON number of any size and precision, as it was written. */
export class Decimal {
  /** The only own property, so that decimals that are written alike are equal as plain data. */
  readonly literal: string;
  readonly #digits: Digits;

  static {
    digitsOfDecimal = (decimal) => decimal.#digits;
  }

  /** Throws a `SyntaxError` unless `literal` is a JSON number. */
  constructor(literal: string) {
    const digits = typeof literal === "string" && readDigits(literal);
    if (!digits) throw new SyntaxError(`${preview(literal)} is not the text of a JSON number.`);
    this.literal = literal;
    this.#digits = digits;
    Object.freeze(this);
  }

  toString(): string {
    return this.literal;
  }

  /** The nearest double. */
  valueOf(): number {
    return Number(this.literal);
  }

  /** A number if that loses nothing, and otherwise the literal as a string. */
  toJSON(): number | string {
    return toDouble(this) ?? this.literal;
  }
}

export function isDecimal(value: unknown): value is Decimal {
  return value instanceof Decimal;
}

/** The forms of a number that the built-in keywords do not treat as one. */
export function isBigintOrDecimal(value: unknown): value is bigint | Decimal {
  return typeof value === "bigint" || value instanceof Decimal;
}

export function isNumber(value: unknown): value is ExactNumber {
  return Number.isFinite(value) || isBigintOrDecimal(value);
}

export function isInteger(value: unknown): boolean {
  if (value instanceof Decimal) return digitsOfDecimal(value).exponent >= 0n;
  return Number.isInteger(value) || typeof value === "bigint";
}

/** The integer of drafts 3 and 4: a number without a fraction or an exponent. */
export function isWrittenAsInteger(value: unknown): boolean {
  return value instanceof Decimal ? !/[.e]/i.test(value.literal) : isInteger(value);
}

export function digitsOf(value: ExactNumber): Digits {
  return value instanceof Decimal ? digitsOfDecimal(value) : (readDigits(`${value}`) as Digits);
}

/** The double that stands for the same value, if there is one. */
export function toDouble(value: bigint | Decimal): number | undefined {
  const double = Number(value);
  return Number.isFinite(double) && compareDigits(digitsOf(double), digitsOf(value)) === 0 ? double : undefined;
}

/** The nearest finite double for a bigint or a decimal; any other value as it is. */
export function rounded(value: unknown): unknown {
  return isBigintOrDecimal(value) ? Math.max(-Number.MAX_VALUE, Math.min(Number(value), Number.MAX_VALUE)) : value;
}

/** The form that a number has in an issue's params, which `JSON.stringify` must accept. */
export function toParam(value: bigint | Decimal): number | Decimal {
  return toDouble(value) ?? (typeof value === "bigint" ? new Decimal(`${value}`) : value);
}
