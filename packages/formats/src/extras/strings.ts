import base64 from "validator/lib/isBase64.js";
import hexColor from "validator/lib/isHexColor.js";
import isbn from "validator/lib/isISBN.js";
import currencyCode from "validator/lib/isISO4217.js";
import countryCode from "validator/lib/isISO31661Alpha2.js";
import jwt from "validator/lib/isJWT.js";
import macAddress from "validator/lib/isMACAddress.js";
import semver from "validator/lib/isSemVer.js";
import { withoutSeparators } from "./separators.js";

type Test = (text: string) => boolean;

// `validator` upper-cases its input and drops any white space, so alone it takes "ß" for the country SS.
const PRINTABLE_ASCII = /^[ -~]*$/;
// `validator` accepts any EAN-13 as an ISBN, so the prefix is checked here.
const ISBN_SHAPE = /^(?:.{10}|97[89].{10})$/;
// ISO 9362 allows digits in the first four characters, which `validator` refuses.
const BIC = /^[a-z\d]{4}([a-z]{2})[a-z\d]{2}(?:[a-z\d]{3})?$/i;
// The codes of ISO 4217's list of 1 January 2026 that `validator` lacks.
const NEW_CURRENCIES = /^(?:XAD|XCG|ZWG)$/i;
const JWT_START = /^[^.]+\.[^.]/;
const E164 = /^\+[1-9]\d{1,14}$/;

/**
 * Calls a test of `validator`. Depending on file and loader, its default import is the function or an object around it.
 */
function callValidator(imported: Test | { default: Test }, text: string): boolean {
  return PRINTABLE_ASCII.test(text) && (typeof imported === "function" ? imported : imported.default)(text);
}

/** An ISO 9362 business identifier code, of 8 or 11 characters. */
export function isBic(text: string): boolean {
  const country = BIC.exec(text)?.[1];
  // Kosovo has no ISO 3166 code, and its banks use XK.
  return country !== undefined && (country.toUpperCase() === "XK" || isCountryCode(country));
}

/** An ISBN-10 or ISBN-13 with a right check digit. Spaces and hyphens are ignored. */
export function isIsbn(text: string): boolean {
  return ISBN_SHAPE.test(withoutSeparators(text)) && callValidator(isbn, text);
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
  return NEW_CURRENCIES.test(text) || callValidator(currencyCode, text);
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
