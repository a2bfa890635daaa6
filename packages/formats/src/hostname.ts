import { NON_ASCII } from "./ascii.js";
import { satisfiesBidiRule } from "./idna/bidi.js";
import { decodePunycode, encodePunycode } from "./idna/punycode.js";
import { isULabel } from "./idna/u-label.js";

// 255 octets on the wire, less the first label's length octet and the root.
const MAX_NAME_LENGTH = 253;
const MAX_LABEL_LENGTH = 63;
const LDH_NAME = /^(?!-)[A-Za-z\d-]{1,63}(?<!-)(?:\.(?!-)[A-Za-z\d-]{1,63}(?<!-))*$/;
const ACE_PREFIX = /(?:^|\.)xn--/i;
const RESERVED_LABEL = /^(?!xn)..--/i;
const SEPARATOR = /[.\u3002\uff0e\uff61]/;

/** A host name as in drafts 4 and 6: letters, digits and hyphens, with no regard for what an `xn--` label encodes. */
export function isDraft4Hostname(text: string): boolean {
  return text.length <= MAX_NAME_LENGTH && LDH_NAME.test(text);
}

function toAscii(label: string): string {
  return NON_ASCII.test(label) ? `xn--${encodePunycode(label)}` : label.toLowerCase();
}

/** Takes the labels of a valid LDH name, in lower case. */
function hasValidALabels(labels: readonly string[]): boolean {
  const decoded: string[] = [];
  for (const label of labels) {
    const unicode = label.startsWith("xn--") ? decodePunycode(label.slice(4)) : label;
    if (unicode === undefined) return false;
    // Encoding it again refuses any other spelling of the same label, such as one with encoded surrogates.
    if (unicode !== label && (toAscii(unicode) !== label || !isULabel(unicode))) return false;
    decoded.push(unicode);
  }
  return satisfiesBidiRule(decoded);
}

/** RFC 1123, section 2.1. A label that starts with `xn--` must encode a valid internationalised one. */
export function isHostname(text: string): boolean {
  return isDraft4Hostname(text) && (!ACE_PREFIX.test(text) || hasValidALabels(text.toLowerCase().split(".")));
}

/**
 * The checks that must come before the conversion to ASCII: no upper case in a Unicode label, a length that the encoder
 * can take, and no reserved "--" in an ASCII label.
 */
function mayBeIdnLabel(label: string): boolean {
  if (!NON_ASCII.test(label)) return !RESERVED_LABEL.test(label);
  return label.length <= 2 * MAX_LABEL_LENGTH && !/[A-Z]/.test(label);
}

/** A host name, or an internationalised one by IDNA2008 (RFC 5890, section 2.3.2.3). */
export function isIdnHostname(text: string): boolean {
  if (!NON_ASCII.test(text)) return isHostname(text);
  // A code point takes at most two code units here, and at least one octet once encoded.
  if (text.length > 2 * MAX_NAME_LENGTH) return false;
  const labels = text.split(SEPARATOR);
  return labels.every(mayBeIdnLabel) && isHostname(labels.map(toAscii).join("."));
}
