import { NON_ASCII } from "./ascii.js";
import { matchesIpv6 } from "./ip.js";

// RFC 5321, section 4.1.2. Nearly every address is decided by this one pattern. V8 runs it faster sticky than with `^`.
const PLAIN_MAILBOX =
  /[\w!#$%&'*+/=?^`{|}~-]+?(?:@|(?:\.[\w!#$%&'*+/=?^`{|}~-]+)+@)[A-Za-z\d]+(?:[.-][A-Za-z\d]+|--+[A-Za-z\d]+)*$/y;
// That pattern's repeated groups use the engine's stack, so longer text is checked by the patterns below instead.
const MAX_PLAIN_LENGTH = 1000;
const QUOTE = 34;
const BACKSLASH = 92;
const CLOSING_BRACKET = 93;

const ATOMS = /^[\w!#$%&'*+/=?^`{|}~.\x80-\uffff-]+$/;
const STRAY_DOT = /^\.|\.\.|\.$/;
const LDH = /^[A-Za-z\d.-]+$/;
const STRAY_HYPHEN = /^-|\.-|-\.|-$/;
const DOTTED_QUAD = /^\d{1,3}(?:\.\d{1,3}){3}$/;
const IPV6_TAG = /^IPv6:/i;

/** The index after the `Quoted-string` that opens at `start`, or -1. Like RFC 6531, it admits text outside ASCII. */
export function endOfQuotedString(text: string, start: number): number {
  for (let index = start + 1; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code === QUOTE) return index + 1;
    if (code === BACKSLASH) {
      const escaped = text.charCodeAt(++index);
      if (escaped < 32 || escaped > 126) return -1;
    } else if (code < 32 || code === 127) {
      return -1;
    }
  }
  return -1;
}

/** RFC 6531 `Local-part`. RFC 5321's is the same within ASCII. */
export function isLocalPart(text: string): boolean {
  if (text[0] === '"') return endOfQuotedString(text, 0) === text.length;
  return ATOMS.test(text) && !STRAY_DOT.test(text);
}

/** Unlike the `ipv4` format, RFC 5321 allows leading zeros. */
function isIpv4Literal(text: string): boolean {
  return DOTTED_QUAD.test(text) && text.split(".").every((number) => Number(number) <= 255);
}

/** `Domain` or `address-literal`. A literal's tag must be registered, and only `IPv6` is. */
export function isMailDomain(text: string): boolean {
  if (text[0] !== "[" || !text.endsWith("]"))
    return LDH.test(text) && !STRAY_DOT.test(text) && !STRAY_HYPHEN.test(text);
  const address = text.slice(1, -1);
  return IPV6_TAG.test(address) ? matchesIpv6(address.slice(5), isIpv4Literal, 2) : isIpv4Literal(address);
}

function isMailbox(text: string): boolean {
  const at = text.lastIndexOf("@");
  return at > 0 && !NON_ASCII.test(text) && isLocalPart(text.slice(0, at)) && isMailDomain(text.slice(at + 1));
}

/** RFC 5321 `Mailbox`, with quoted local parts and address literals. */
export function isEmail(text: string): boolean {
  if (text.length < 3) return false;
  if (text.length > MAX_PLAIN_LENGTH) return isMailbox(text);
  PLAIN_MAILBOX.lastIndex = 0;
  if (PLAIN_MAILBOX.test(text)) return true;
  return (text.charCodeAt(0) === QUOTE || text.charCodeAt(text.length - 1) === CLOSING_BRACKET) && isMailbox(text);
}
