import { isIpv6 } from "./ip.js";

// RFC 3986, appendix A. Only single character classes are repeated, so that a long text cannot overflow the engine's
// stack. "%" is therefore an ordinary character here, and escapes and IP literals are checked afterwards.
const URI =
  /^[A-Za-z][A-Za-z\d+.-]*:(?:\/\/(?:[\w!$%&'()*+,.:;=~-]*@)?(?:[\w!$%&'()*+,.;=~-]*|\[[\w!$&'()*+,.:;=~-]+\])(?::\d*)?(?![^/?#])|(?!\/\/))[\w!$%&'()*+,./:;=?@~-]*(?:#[\w!$%&'()*+,./:;=?@~-]*)?$/;
const COLON_IN_FIRST_SEGMENT = /^[^/?#:]*:/;
const BAD_ESCAPE = /%(?![\dA-Fa-f][\dA-Fa-f])/;
const IP_FUTURE = /^v[\da-f]+\../i;

export function hasValidEscapes(text: string): boolean {
  return !text.includes("%") || !BAD_ESCAPE.test(text);
}

function hasValidIpLiteral(uri: string): boolean {
  const open = uri.indexOf("[");
  if (open < 0) return true;
  const literal = uri.slice(open + 1, uri.indexOf("]"));
  return isIpv6(literal) || IP_FUTURE.test(literal);
}

/** `URI` with any character outside ASCII wherever a percent escape may stand, as in RFC 3987. */
export function iriPattern(): RegExp {
  return new RegExp(URI.source.replaceAll("%", "%\\x80-\\uffff"));
}

/** Checks what the patterns cannot: percent escapes and the IP literal. */
export function hasValidParts(text: string): boolean {
  return hasValidEscapes(text) && hasValidIpLiteral(text);
}

/**
 * Prefixes a dummy scheme, unless the reference seems to have one. A reference is valid if the result is a valid URI.
 */
export function withScheme(reference: string): string {
  return COLON_IN_FIRST_SEGMENT.test(reference) ? reference : `s:${reference}`;
}

/** RFC 3986 `URI`: it has a scheme, and may have a fragment. */
export function isUri(text: string): boolean {
  return URI.test(text) && hasValidParts(text);
}

/** RFC 3986 `URI-reference`: a URI or a relative reference. */
export function isUriReference(text: string): boolean {
  return isUri(withScheme(text));
}
