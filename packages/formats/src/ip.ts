// Spelled out, which V8 runs faster than a counted repetition.
const IPV4 =
  /^(?:1\d\d|2[0-4]\d|25[0-5]|[1-9]\d|\d)\.(?:1\d\d|2[0-4]\d|25[0-5]|[1-9]\d|\d)\.(?:1\d\d|2[0-4]\d|25[0-5]|[1-9]\d|\d)\.(?:1\d\d|2[0-4]\d|25[0-5]|[1-9]\d|\d)$/;
const HEX_GROUPS = /^(?:[\dA-Fa-f]{1,4}(?::[\dA-Fa-f]{1,4})*)?$/;
const MAX_IPV6_LENGTH = 45;

/** Four decimal numbers up to 255. Leading zeros are refused, since many parsers read them as octal. */
export function isIpv4(text: string): boolean {
  return text.length >= 7 && text.length <= 15 && IPV4.test(text);
}

function countGroups(text: string): number {
  if (!HEX_GROUPS.test(text)) return Number.NaN;
  return text === "" ? 0 : text.split(":").length;
}

/** The RFCs differ in how an embedded IPv4 address is written, and in how many groups `::` must stand for. */
export function matchesIpv6(text: string, isEmbedded: (text: string) => boolean, minElided: number): boolean {
  if (text.length > MAX_IPV6_LENGTH) return false;
  let groups = text;
  if (text.includes(".")) {
    const start = text.lastIndexOf(":") + 1;
    if (!isEmbedded(text.slice(start))) return false;
    groups = `${text.slice(0, start)}0:0`;
  }
  const gap = groups.indexOf("::");
  if (gap < 0) return countGroups(groups) === 8;
  return countGroups(groups.slice(0, gap)) + countGroups(groups.slice(gap + 2)) <= 8 - minElided;
}

/** RFC 4291, section 2.2: no zone, prefix length or brackets. */
export function isIpv6(text: string): boolean {
  return matchesIpv6(text, isIpv4, 1);
}
