export { isCreditCard } from "./extras/credit-card.js";
export { isIban } from "./extras/iban.js";
export { isDouble, isFloat, isInt32, isInt64 } from "./extras/numbers.js";
export { type ExtraFormatName, type ExtraFormatsOptions, extraFormats } from "./extras/plugin.js";
export {
  isBase64,
  isBic,
  isByte,
  isCountryCode,
  isCurrencyCode,
  isE164,
  isHexColor,
  isIsbn,
  isJwt,
  isMacAddress,
  isSemver,
} from "./extras/strings.js";
