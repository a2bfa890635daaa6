export { isDouble, isFloat, isInt32, isInt64 } from "./extras/numbers.js";
export { type ExtraFormatName, type ExtraFormatsOptions, extraFormats } from "./extras/plugin.js";
export {
  isBase64,
  isBic,
  isByte,
  isCountryCode,
  isCreditCard,
  isCurrencyCode,
  isE164,
  isHexColor,
  isIban,
  isIsbn,
  isJwt,
  isMacAddress,
  isSemver,
} from "./extras/strings.js";
