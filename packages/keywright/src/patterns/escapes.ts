import { refusal, type Scanner, UNSUPPORTED } from "./scanner.js";

/** A code point, or an escape for a set of them, such as `\d`. */
export type Member = number | string;

const CONTROLS: Readonly<Record<string, number>> = { t: 9, n: 10, v: 11, f: 12, r: 13 };
const FOREIGN_CONTROLS: Readonly<Record<string, number>> = { a: 7, e: 27 };

function hexEscape(code: number): string {
  const digits = code.toString(16).toUpperCase();
  return code > 0xffff ? `\\u{${digits}}` : `\\u${digits.padStart(4, "0")}`;
}

function isProperty(scanner: Scanner, name: string): boolean {
  if (scanner.properties.has(name)) return true;
  try {
    new RegExp(`\\p{${name}}`, "u");
  } catch {
    return false;
  }
  scanner.properties.add(name);
  return true;
}

function readProperty(scanner: Scanner, start: number): string | undefined {
  const match = scanner.take(/([pP])(?:([A-Z])|\{(\^?)([^{}]*)\})/y);
  if (!match) return undefined;
  const [, letter, short, caret, long = ""] = match;
  const given = short ?? (long === "L&" ? "LC" : long);
  const name = [given, `Script=${given}`].find((candidate) => isProperty(scanner, candidate));
  const written = scanner.since(start);
  if (name === undefined) throw refusal(`the property ${written}`, start, UNSUPPORTED);
  const portable = `\\${(letter === "P") === (caret === "^") ? "p" : "P"}{${name}}`;
  if (portable !== written) scanner.noteForeign(`the property ${written}`, start, portable);
  scanner.needsUnicode = true;
  return portable;
}

function readHex(scanner: Scanner, start: number): number | undefined {
  // A lead surrogate before a range of trail surrogates is not half of a pair with the range's start.
  const pair = scanner.take(/u([dD][89abAB][\da-fA-F]{2})\\u([dD][c-fC-F][\da-fA-F]{2})(?!-\\u[dD][c-fC-F])/y);
  if (pair) return String.fromCharCode(Number(`0x${pair[1]}`), Number(`0x${pair[2]}`)).codePointAt(0);
  const [text] = scanner.take(/x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|[ux]\{[\da-fA-F]+\}/y) ?? [];
  if (text === undefined) return undefined;
  const code = Number.parseInt(text.replace(/^.\{?/, ""), 16);
  if (code > 0x10ffff) throw refusal(`the escape \\${text}`, start, "is beyond Unicode");
  if (text.startsWith("u{")) scanner.needsUnicode = true;
  else if (/^(?:U|x\{)/.test(text)) scanner.noteForeign(`the escape \\${text}`, start, hexEscape(code));
  return code;
}

function readOctal(scanner: Scanner, start: number): number | undefined {
  const [digits] = scanner.take(/[0-3][0-7]{0,2}|[4-7][0-7]?/y) ?? [];
  if (digits === undefined) return undefined;
  const code = Number.parseInt(digits, 8);
  const next = scanner.peek(/\d/y)?.[0];
  // Other dialects take three digits even above \377.
  if (digits.length === 2 && next !== undefined && next < "8") {
    scanner.noteDoubt(`the octal escape \\${digits}${next}`, start);
  }
  if (digits !== "0" || next !== undefined) scanner.noteLegacy(`the octal escape \\${digits}`, start, hexEscape(code));
  return code;
}

/** Reads an escape that stands for characters. The scanner is just past the backslash. */
export function readEscape(scanner: Scanner, inClass: boolean): Member {
  const start = scanner.index - 1;
  if (scanner.atEnd) throw refusal("the backslash", start, "ends the pattern");
  if (scanner.take(/[dDsSwW]/y)) return scanner.since(start);
  if (inClass && scanner.skip("b")) return 8;
  if (scanner.take(/c[A-Za-z]/y)) return scanner.source.charCodeAt(start + 2) % 32;
  if (inClass && scanner.take(/c[\d_]/y)) {
    const code = scanner.source.charCodeAt(start + 2) % 32;
    scanner.noteLegacy(`the escape ${scanner.since(start)}`, start, hexEscape(code));
    scanner.noteDoubt(`the escape ${scanner.since(start)}`, start);
    return code;
  }
  const member = readProperty(scanner, start) ?? readHex(scanner, start) ?? readOctal(scanner, start);
  if (member !== undefined) return member;

  const code = scanner.takeCodePoint();
  const character = String.fromCodePoint(code);
  const name = `the escape \\${character}`;
  if (Object.hasOwn(CONTROLS, character)) return CONTROLS[character] as number;
  if (Object.hasOwn(FOREIGN_CONTROLS, character)) {
    const control = FOREIGN_CONTROLS[character] as number;
    scanner.noteForeign(name, start, hexEscape(control));
    return control;
  }
  // Nearly every letter means something in some dialect, so none is taken for itself.
  if (/[A-Za-z]/.test(character)) {
    if (/[ckpPuUx]/.test(character)) throw refusal(name, start, "is malformed");
    throw refusal(name, start, inClass ? `${UNSUPPORTED} in a class` : UNSUPPORTED);
  }
  if (!/[$()*+./?[\\\]^{|}]/.test(character) && !(inClass && character === "-")) {
    scanner.noteLegacy(`the needless escape \\${character}`, start, /\s/.test(character) ? hexEscape(code) : character);
  }
  return code;
}
