import base64 from "validator/lib/isBase64.js";
import bic from "validator/lib/isBIC.js";
import creditCard from "validator/lib/isCreditCard.js";
import hexColor from "validator/lib/isHexColor.js";
import iban from "validator/lib/isIBAN.js";
import isbn from "validator/lib/isISBN.js";
import currencyCode from "validator/lib/isISO4217.js";
import countryCode from "validator/lib/isISO31661Alpha2.js";
import jwt from "validator/lib/isJWT.js";
import macAddress from "validator/lib/isMACAddress.js";
import semver from "validator/lib/isSemVer.js";

type Test<Options> = (text: string, options?: Options) => boolean;

// `validator` upper-cases its input and drops any white space, so alone it takes "ß" for the country SS.
const PRINTABLE_ASCII = /^[ -~]*$/;
// The Mastercard pattern of `validator` is not anchored at both ends, so it is used only for numbers of 16 digits.
const SIXTEEN_DIGITS = /^\d{16}$/;
const OTHER_ISSUERS = ["visa", "amex", "discover", "dinersclub", "jcb", "unionpay"] as const;
// `validator` accepts any EAN-13 as an ISBN, so the prefix is checked here.
const ISBN_SHAPE = /^(?:.{10}|97[89].{10})$/;
const SEPARATORS = /[ -]+/g;
const JWT_START = /^[^.]+\.[^.]/;
const E164 = /^\+[1-9]\d{1,14}$/;

/**
 * Calls a test of `validator`. Depending on file and loader, its default import is the function or an object around it.
 */
function callValidator<Options>(
  imported: Test<Options> | { default: Test<Options> },
  text: string,
  options?: Options,
): boolean {
  return PRINTABLE_ASCII.test(text) && (typeof imported === "function" ? imported : imported.default)(text, options);
}

/** An IBAN with its country's layout and a right checksum. Spaces and hyphens are ignored. */
export function isIban(text: string): boolean {
  return callValidator(iban, text);
}

/** An ISO 9362 business identifier code, of 8 or 11 characters. */
export function isBic(text: string): boolean {
  return callValidator(bic, text);
}

/** A card number of a major issuer, with a right Luhn checksum. Spaces and hyphens are ignored. */
export function isCreditCard(text: string): boolean {
  const digits = text.replace(SEPARATORS, "");
  if (SIXTEEN_DIGITS.test(digits)) return callValidator(creditCard, digits);
  return OTHER_ISSUERS.some((provider) => callValidator(creditCard, digits, { provider }));
}

/** An ISBN-10 or ISBN-13 with a right check digit. Spaces and hyphens are ignored. */
export function isIsbn(text: string): boolean {
  return ISBN_SHAPE.test(text.replace(SEPARATORS, "")) && callValidator(isbn, text);
}

/** A version by Semantic Versioning 2.0.0. */
export function isSemver(text: string): boolean {
  return callValidator(semver, text);
}

/** Three base64url parts, of which the signature may be empty. Nothing is decoded or verified. */
export function isJwt(text: string): boolean {
  return JWT_START.test(text) && callValidator(jwt, text);
}

/** An EUI-48 or EUI-64 address with separators. */
export function isMacAddress(text: string): boolean {
  return callValidator(macAddress, text);
}

/** A telephone number as `+` and 2 to 15 digits. */
export function isE164(text: string): boolean {
  return E164.test(text);
}

/** An ISO 3166-1 alpha-2 code, in either case. */
export function isCountryCode(text: string): boolean {
  return callValidator(countryCode, text);
}

/** An ISO 4217 code, in either case. */
export function isCurrencyCode(text: string): boolean {
  return callValidator(currencyCode, text);
}

/** 3, 4, 6 or 8 hexadecimal digits, with or without `#`. */
export function isHexColor(text: string): boolean {
  return callValidator(hexColor, text);
}

/** RFC 4648 base64, padded, on one line. */
export function isBase64(text: string): boolean {
  return callValidator(base64, text);
}

/** OpenAPI's name for base64. */
export function isByte(text: string): boolean {
  return isBase64(text);
}
