import { lazyPattern } from "./lazy-pattern.js";

/** Bidi_Class, with AL counted as R, and every class that RFC 5893 allows only inside a label as N. */
export type BidiClass = "L" | "R" | "AN" | "EN" | "NSM" | "N";

const isMark = /* @__PURE__ */ lazyPattern(() => "(?![\u0cbf\u0cc6\u{11a07}\u{11a08}\u{11c3f}])\\p{Mn}");
const EUROPEAN_NUMBER = /[0-9\u06f0-\u06f9]/;
const ARABIC_NUMBER = /[\u0660-\u0669\u{10d30}-\u{10d49}]/u;
const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufe73\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;
const NEUTRAL = /[-\u00b7\u02b9\u02ba\u02c6-\u02cf\u02ec\u0375\u2e2f\u30fb\ua67f\ua717-\ua71f\ua788]|\u200c|\u200d/;

/** JavaScript does not expose Bidi_Class. This is correct only for the characters that a label can hold. */
export function bidiClass(character: string): BidiClass {
  if (isMark(character)) return "NSM";
  if (EUROPEAN_NUMBER.test(character)) return "EN";
  if (ARABIC_NUMBER.test(character)) return "AN";
  if (RIGHT_TO_LEFT.test(character)) return "R";
  return NEUTRAL.test(character) ? "N" : "L";
}

function isRightToLeft(label: readonly BidiClass[]): boolean {
  return label.includes("R") || label.includes("AN");
}

function meetsConditions(label: readonly BidiClass[]): boolean {
  const last = label.findLast((each) => each !== "NSM");
  if (label[0] === "L") return !isRightToLeft(label) && last !== "N";
  // A right-to-left label has no left-to-right letter, and does not mix European and Arabic digits.
  return label[0] === "R" && !label.includes("L") && last !== "N" && !(label.includes("EN") && label.includes("AN"));
}

/** RFC 5893, section 2: one right-to-left label puts conditions on every label of the name. */
export function satisfiesBidiRule(labels: readonly string[]): boolean {
  const classes = labels.map((label) => Array.from(label, bidiClass));
  return !classes.some(isRightToLeft) || classes.every(meetsConditions);
}
