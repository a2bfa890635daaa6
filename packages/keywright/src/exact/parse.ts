import { LimitError, preview } from "@keywright/core";
import { parse } from "lossless-json";
import { Decimal, type ExactNumber, isInteger, toDouble } from "./decimal.js";

/** Longer integers stay text: converting to and from a bigint takes more than linear time. */
const INTEGER = /^-?(?:0|[1-9]\d{0,999})$/;

/**
 * Reads one JSON number. An integer is a `number` if it is safe, and otherwise a `bigint`. A fraction is a `number`
 * if that loses no digit. All else is a `Decimal`, `1.0` and `1e3` too: drafts 3 and 4 do not count them as integers.
 */
export function parseExactNumber(literal: string): ExactNumber {
  // A number may have been rounded already.
  if (typeof literal !== "string") throw new TypeError(`parseExactNumber takes a string, not ${preview(literal)}.`);
  const double = Number(literal);
  if (INTEGER.test(literal)) return Number.isSafeInteger(double) ? double : BigInt(literal);
  if (Number.isFinite(double) && !Number.isInteger(double) && `${double}` === literal) return double;
  const decimal = new Decimal(literal);
  return isInteger(decimal) ? decimal : (toDouble(decimal) ?? decimal);
}

/** Like `JSON.parse`, but reads each number with `parseExactNumber`. */
export function parseExact(text: string): unknown {
  if (typeof text !== "string") throw new TypeError(`parseExact takes a string, not ${preview(text)}.`);
  try {
    return parse(text, null, { parseNumber: parseExactNumber, onDuplicateKey: ({ newValue }) => newValue });
  } catch (error) {
    // The parser recurses. Firefox has an InternalError for a full call stack, the others a RangeError.
    if (!(error instanceof Error && /^(Range|Internal)Error$/.test(error.name))) throw error;
    throw new LimitError("maxDepth", "The JSON text is nested too deeply for the call stack.");
  }
}
