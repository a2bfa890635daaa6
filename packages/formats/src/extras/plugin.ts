import type { Format, Plugin } from "@keywright/core/minimal";
import { readOptions, selectFormats } from "../options.js";
import { isCreditCard } from "./credit-card.js";
import { isIban } from "./iban.js";
import { isDouble, isFloat, isInt32, isInt64 } from "./numbers.js";
import {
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
} from "./strings.js";

const EXTRAS = {
  iban: isIban,
  bic: isBic,
  "credit-card": isCreditCard,
  isbn: isIsbn,
  semver: isSemver,
  jwt: isJwt,
  "mac-address": isMacAddress,
  e164: isE164,
  "country-code": isCountryCode,
  "currency-code": isCurrencyCode,
  "hex-color": isHexColor,
  base64: isBase64,
  byte: isByte,
  int32: { type: "number", validate: isInt32 },
  int64: { type: "number", validate: isInt64 },
  float: { type: "number", validate: isFloat },
  double: { type: "number", validate: isDouble },
} satisfies Record<string, Format>;

export type ExtraFormatName = keyof typeof EXTRAS;

export interface ExtraFormatsOptions {
  /** Register only these. The others are then unknown formats. */
  readonly only?: readonly ExtraFormatName[] | undefined;
}

/** The plugin that registers common formats from outside the specification, and OpenAPI's. */
export function extraFormats(options: ExtraFormatsOptions = {}): Plugin<"extraFormats"> {
  const { only } = readOptions("extraFormats()", options, ["only"]);
  const names = selectFormats("extraFormats()", EXTRAS, only);
  return {
    name: "extraFormats",
    apply(compiler): void {
      compiler.hooks.formats.tap("extraFormats", (registry): void => {
        for (const name of names) registry.add(name, EXTRAS[name]);
      });
    },
  };
}
