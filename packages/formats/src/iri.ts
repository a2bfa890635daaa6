import { NON_ASCII } from "./ascii.js";
import { hasValidParts, iriPattern, isUri, withScheme } from "./uri.js";

// Neither `ucschar` nor `iprivate`. Under the `u` flag, the range of surrogates matches only unpaired ones.
const EXCLUDED = /[\x80-\x9f\ud800-\udfff\ufdd0-\ufdef\ufff0-\uffff\u{e0000}-\u{e0fff}]/u;
// The last two code points of each supplementary plane, as pairs of code units.
const PLANE_END =
  /[\ud83f\ud87f\ud8bf\ud8ff\ud93f\ud97f\ud9bf\ud9ff\uda3f\uda7f\udabf\udaff\udb3f\udb7f\udbbf\udbff][\udffe\udfff]/;
const IPRIVATE = /[\ue000-\uf8ff\u{f0000}-\u{10ffff}]/u;
const QUERY = /^([^?#]*)\?[^#]*/;
// RFC 3987, section 4.1, forbids these although the grammar admits them.
const BIDI_FORMATTING = /[\u200e\u200f\u202a-\u202e]/;

let pattern: RegExp | undefined;

/** Whether every character outside ASCII is an RFC 3987 `ucschar` or `iprivate`. */
export function hasOnlyIriCharacters(text: string): boolean {
  return !EXCLUDED.test(text) && !PLANE_END.test(text);
}

/** RFC 3987 `IRI`. */
export function isIri(text: string): boolean {
  if (!NON_ASCII.test(text)) return isUri(text);
  pattern ??= iriPattern();
  return (
    pattern.test(text) &&
    hasValidParts(text) &&
    hasOnlyIriCharacters(text) &&
    !BIDI_FORMATTING.test(text) &&
    !IPRIVATE.test(text.replace(QUERY, "$1"))
  );
}

/** RFC 3987 `IRI-reference`. */
export function isIriReference(text: string): boolean {
  return isIri(withScheme(text));
}
