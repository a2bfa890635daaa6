const OCTET = "(?:25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)";
const COLOR_NAMES =
  "aqua|black|blue|fuchsia|gray|green|lime|maroon|navy|olive|orange|purple|red|silver|teal|white|yellow";
const rgb = (channel: string): string => `rgb\\(${`\\s*[+-]?${channel}\\s*,`.repeat(3).slice(0, -1)}\\)`;

/** The formats that later drafts dropped, renamed or changed. They are patterns, which standalone modules can copy. */
export const formats: { readonly [name: string]: RegExp } = {
  time: /^(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d$|^23:59:60$/,
  // CSS 2.1
  color: new RegExp(`^(?:#(?:[\\da-f]{3}){1,2}|${COLOR_NAMES}|${rgb("\\d+")}|${rgb("(?:\\d+|\\d*\\.\\d+)%")})$`, "i"),
  "ip-address": new RegExp(`^${OCTET}(?:\\.${OCTET}){3}$`),
  "host-name": /^(?=.{1,253}$)[a-z\d](?:[a-z\d-]{0,61}[a-z\d])?(?:\.[a-z\d](?:[a-z\d-]{0,61}[a-z\d])?)*$/i,
};
