import { IBAN_LAYOUTS } from "./iban-layouts.js";
import { withoutSeparators } from "./separators.js";

// The check digits are 02 to 98. With 00, 01 or 99 the sum can come out right, but no IBAN has them.
const SHAPE = /^[a-z]{2}(?!0[01]|99)\d\d[a-z\d]{11,30}$/i;
const CHARACTERS: Readonly<Record<string, string>> = { n: "\\d", a: "[A-Z]", c: "[A-Z\\d]" };

let layouts: Map<string, RegExp> | undefined;

function compileLayouts(): Map<string, RegExp> {
  const byCountry = new Map<string, RegExp>();
  for (const [layout, countries] of Object.entries(IBAN_LAYOUTS)) {
    const parts = layout.split(" ").map((part) => `${CHARACTERS[part.slice(-1)]}{${part.slice(0, -1)}}`);
    const pattern = new RegExp(`^${parts.join("")}$`);
    for (const country of countries.split(" ")) byCountry.set(country, pattern);
  }
  return byCountry;
}

/** ISO 7064's MOD 97-10, in which the letters stand for 10 to 35. */
function remainderOf(text: string): number {
  let remainder = 0;
  for (const character of text) {
    const value = Number.parseInt(character, 36);
    remainder = (remainder * (value < 10 ? 10 : 100) + value) % 97;
  }
  return remainder;
}

/** An IBAN with its country's layout and a right checksum, in either case. Spaces and hyphens are ignored. */
export function isIban(text: string): boolean {
  const compact = withoutSeparators(text);
  if (!SHAPE.test(compact)) return false;
  const iban = compact.toUpperCase();
  const account = iban.slice(4);
  layouts ??= compileLayouts();
  return layouts.get(iban.slice(0, 2))?.test(account) === true && remainderOf(account + iban.slice(0, 4)) === 1;
}
