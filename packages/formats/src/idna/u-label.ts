import { DUAL_JOINING, LEFT_JOINING, RIGHT_JOINING } from "./joining-types.js";
import { lazyPattern } from "./lazy-pattern.js";

// RFC 5892 derives the permitted code points from Unicode properties, which the engine has: no table is needed.
const isException = /* @__PURE__ */ lazyPattern(() => "[-\u00df\u03c2\u06fd\u06fe\u0f0b\u3007]");
const isLetterOrDigit = /* @__PURE__ */ lazyPattern(() => "[\\p{Ll}\\p{Lu}\\p{Lo}\\p{Lm}\\p{Nd}\\p{Mn}\\p{Mc}]");
const isDisallowed = /* @__PURE__ */ lazyPattern(() =>
  [
    "\\p{Changes_When_NFKC_Casefolded}", // unstable or ignorable
    "[\u20d0-\u20ff\u{1d100}-\u{1d24f}]", // ignorable blocks
    "[\u1100-\u11ff\ua960-\ua97f\ud7b0-\ud7ff]", // old Hangul jamo
    "[\u0640\u07fa\u302e\u302f\u3031-\u3035\u303b]", // exceptions
  ].join("|"),
);

const hasBadShape = /* @__PURE__ */ lazyPattern(() => "^\\p{M}|^-|-$|^..--");
const startsGreek = /* @__PURE__ */ lazyPattern(() => "^\\p{Script=Greek}");
const endsHebrew = /* @__PURE__ */ lazyPattern(() => "\\p{Script=Hebrew}$");
const hasJapanese = /* @__PURE__ */ lazyPattern(() => "[\\p{Script=Hiragana}\\p{Script=Katakana}\\p{Script=Han}]");
const endsJoining = /* @__PURE__ */ lazyPattern(() => `[${LEFT_JOINING}${DUAL_JOINING}][\\p{Mn}\u{1e94b}]*$`);
const startsJoining = /* @__PURE__ */ lazyPattern(() => `^[\\p{Mn}\u{1e94b}]*[${RIGHT_JOINING}${DUAL_JOINING}]`);

function reorders(first: string, second: string): boolean {
  return first !== second && (first + second).normalize("NFD") === second + first;
}

/** Normalisation sorts marks by combining class. A virama's is 9: between U+3099's 8 and U+05B0's 10. */
function isVirama(character: string | undefined): boolean {
  return character !== undefined && reorders(character, "\u3099") && reorders("\u05b0", character);
}

/** RFC 5892, with the contextual rules of its appendix A. */
function isPermitted(character: string, index: number, characters: readonly string[]): boolean {
  const previous = characters[index - 1];
  const next = characters[index + 1];
  switch (character) {
    case "\u200c":
      return (
        isVirama(previous) ||
        (endsJoining(characters.slice(0, index).join("")) && startsJoining(characters.slice(index + 1).join("")))
      );
    case "\u200d":
      return isVirama(previous);
    case "\u00b7":
      return previous === "l" && next === "l";
    case "\u0375":
      return startsGreek(next ?? "");
    case "\u05f3":
    case "\u05f4":
      return endsHebrew(previous ?? "");
    case "\u30fb":
      return characters.some(hasJapanese);
    default:
      return isException(character) || (isLetterOrDigit(character) && !isDisallowed(character));
  }
}

/** RFC 5891, section 4.2, for a label with a character outside ASCII. The caller must check length and direction. */
export function isULabel(label: string): boolean {
  return (
    label.normalize("NFC") === label &&
    !hasBadShape(label) &&
    // The two sets of Arabic-Indic digits must not be mixed.
    !(/[\u0660-\u0669]/.test(label) && /[\u06f0-\u06f9]/.test(label)) &&
    [...label].every(isPermitted)
  );
}
