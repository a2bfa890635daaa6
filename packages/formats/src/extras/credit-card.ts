import { withoutSeparators } from "./separators.js";

/** How a number starts, and its least and greatest length. */
const ISSUERS: readonly (readonly [RegExp, number, number])[] = [
  [/^4/, 13, 13], // Visa, older cards
  [/^4/, 16, 19], // Visa
  [/^(?:5[1-5]|222[1-9]|22[3-9]|2[3-6]|27[01]|2720)/, 16, 16], // Mastercard
  [/^(?:5[06-8]|6[37])/, 12, 19], // Maestro, and national schemes in its ranges
  [/^3[47]/, 15, 15], // American Express
  [/^3(?:0[0-5]|095|[689])/, 14, 19], // Diners Club
  [/^6(?:011|4[4-9]|5)/, 16, 19], // Discover
  [/^35(?:2[89]|[3-8])/, 16, 19], // JCB
  [/^(?:1800|2131)/, 15, 15], // JCB, older cards
  [/^(?:62|81)/, 14, 19], // UnionPay
  [/^220[0-4]/, 16, 19], // Mir
  [/^(?:60|82)/, 16, 16], // RuPay
  [/^9792/, 16, 16], // Troy
];

function hasLuhnChecksum(digits: string): boolean {
  let sum = 0;
  for (let fromEnd = 0; fromEnd < digits.length; fromEnd++) {
    const value = Number(digits[digits.length - 1 - fromEnd]) * (fromEnd % 2 === 0 ? 1 : 2);
    sum += value > 9 ? value - 9 : value;
  }
  return sum % 10 === 0;
}

/** A card number of a major issuer, with a right Luhn checksum. Spaces and hyphens are ignored. */
export function isCreditCard(text: string): boolean {
  const digits = withoutSeparators(text);
  const { length } = digits;
  const isIssued = ISSUERS.some(([start, least, most]) => length >= least && length <= most && start.test(digits));
  return isIssued && /^\d+$/.test(digits) && hasLuhnChecksum(digits);
}
