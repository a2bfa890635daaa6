/** A start, a unit to repeat, and an ending that makes the whole invalid. */
export type NearMatch = readonly [start: string, unit: string, end: string];

const EMAIL: NearMatch[] = [
  ["", "a", "@"],
  ["", "a.", "@b"],
  ["a@", "a.", ""],
  ["a@", "a-", ""],
  ["a@b", "-", ""],
  ["", "a@", "b"],
  ['"', "\\a", "@b"],
  ['"', "\\", '\n"@b'],
  ["a@[IPv6:", "1:", "]"],
  ["a@[", "1.", "]"],
];
const IDN_EMAIL: NearMatch[] = [
  ...EMAIL,
  ["", "é.", "@b"],
  ["a@", "é", ""],
  ["a@a", "\u0301\u0316", ""],
  ['"é', "\\a", "@b"],
];
const DISPLAY_NAME: NearMatch[] = [
  ["", "a ", "<a@>"],
  ["", '"', "<a@>"],
  ["", '"\\', "<a@>"],
  ["", "<", ">"],
  ["", '"a"', "<a@>"],
  ['"', "a", "<a@b>"],
];
const HOSTNAME: NearMatch[] = [
  ["", "a", ""],
  ["", "a.", "a"],
  ["xn--", "9", ""],
  ["", "é", ""],
  ["", "é.", "a"],
];
const URI: NearMatch[] = [
  ["", "a", " "],
  ["a:", "a", " "],
  ["a://", "a", " "],
  ["a://", "a:", "a"],
  ["a://", "a@", ""],
  ["a://a:", "1", "a"],
  ["a:", "/", " "],
  ["a:", "%41", "%"],
  ["a:?", "?", " "],
  ["a:#", "a", "#"],
  ["a://[", "1:", "]"],
  ["a://[v", "1", "]"],
];
const IRI: NearMatch[] = [
  ...URI,
  ["a:", "é", " "],
  ["a:", "éa", " "],
  ["a:", "😀", "\ud83d"],
  ["a:?", "\ue000", "#\ue000"],
];
const POINTER: NearMatch[] = [
  ["0", "/", "~"],
  ["0/", "~0", "~"],
  ["", "1", "x"],
  ["1+", "1", "x"],
];
const CODE: NearMatch[] = [
  ["", "1", "!"],
  ["", " ", "!"],
  ["", "- ", "!"],
  ["", "A", "!"],
  ["", "a1:", "!"],
];
const BASE64: NearMatch[] = [
  ["", "AAAA", "AAA!"],
  ["", "AAAA", "A==="],
  ["", "====", ""],
];

// The worst order for an engine that sorts a class by insertion.
const DESCENDING = Array.from({ length: 25_000 }, (_, index) => String.fromCodePoint(0x10fff0 - 2 * index)).join("");

/** Strings that stay valid for as long as possible, by the name of the function that must refuse them. */
export const nearMatches: Record<string, readonly NearMatch[]> = {
  isDate: [
    ["", "1", ""],
    ["2020-01-01", " ", ""],
  ],
  isTime: [
    ["00:00:00.", "1", ""],
    ["00:00:60.", "1", "Z"],
  ],
  isDateTime: [
    ["2020-01-01T00:00:00.", "1", "+"],
    ["2020-02-30T00:00:00.", "1", "Z"],
  ],
  isDuration: [
    ["P", "1", ""],
    ["P1Y1M", "1", "M"],
    ["PT1H", "1", "S"],
    ["P", "1D", ""],
  ],
  isEmail: EMAIL,
  isIdnEmail: IDN_EMAIL,
  createEmailFormat: [...EMAIL, ...DISPLAY_NAME, ["a@b.", "c", "1"]],
  createIdnEmailFormat: [...IDN_EMAIL, ...DISPLAY_NAME],
  isHostname: HOSTNAME,
  isDraft4Hostname: HOSTNAME,
  isIdnHostname: HOSTNAME,
  isIpv4: [["", "1.", "1"]],
  isIpv6: [
    ["", "1:", "1"],
    ["", ":", ""],
  ],
  isUri: URI,
  isUriReference: [...URI, ["", "/", " "], ["//", "a", " "]],
  isIri: IRI,
  isIriReference: IRI,
  isUriTemplate: [
    ["", "a", "{"],
    ["", "{a}", "}"],
    ["{", "a,", "}"],
    ["{", "a.", "}"],
    ["{", "a", ""],
    ["", "{", ""],
    ["", "%41", "%"],
  ],
  isUuid: [["", "a", ""]],
  isJsonPointer: [
    ["", "/", "~"],
    ["/", "~0", "~"],
  ],
  isRelativeJsonPointer: POINTER,
  isDraft7RelativeJsonPointer: POINTER,
  isRegex: [
    ["", "a", "("],
    ["", "(", ""],
    ["", "(?:", ""],
    ["", "a|", "("],
    ["", "[", ""],
    ["[", "z-~a-c", ""],
    ["[", DESCENDING, "]("],
    ["", "\\p{L}", "("],
    ["(a)", "(?:\\1", ""],
    ["(?<a>a)", "(?:\\k<a>", ""],
    ["", "\\k<", ""],
    ["", "\\p{", ""],
    ["", "a{1", "("],
    ["a{", "1", "("],
  ],
  isIban: CODE,
  isBic: CODE,
  isCreditCard: CODE,
  isIsbn: CODE,
  isMacAddress: CODE,
  isCountryCode: CODE,
  isCurrencyCode: CODE,
  isHexColor: CODE,
  isE164: [["+", "1", ""]],
  isSemver: [
    ["", "1", ""],
    ["1.1.1-", "1", "!"],
    ["1.1.1-", "a.", ""],
    ["1.1.1-", "1.", ""],
    ["1.1.1-", "1a", "!"],
    ["1.1.1-", "-", "!"],
    ["1.1.1+", "a.", ""],
  ],
  isJwt: [
    ["", "a", ""],
    ["", "a.", ""],
    ["a.a.", "a", "!"],
  ],
  isBase64: BASE64,
  isByte: BASE64,
};

export function expand([start, unit, end]: NearMatch, length: number): string {
  return start + unit.repeat(Math.ceil(length / unit.length)) + end;
}

/** The named export, or for a factory the function that it makes with every check switched on. */
export function testNamed(exports: Record<string, unknown>, name: string): (text: string) => boolean {
  const exported = exports[name] as (argument: unknown) => never;
  return name.startsWith("create") ? exported({ allowDisplayName: true, requireTld: true }) : exported;
}
