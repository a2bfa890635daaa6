const utf16 = (text: string) => Buffer.from(text, "utf16le");

function utf32(text: string): Buffer {
  return Buffer.from(Uint32Array.from(text, (character) => character.codePointAt(0) as number).buffer);
}

/** The ways in which editors and shells turn a text into bytes. */
export const ENCODINGS: Record<string, (text: string) => Buffer> = {
  utf8: (text) => Buffer.from(text),
  "utf8-bom": (text) => Buffer.from(`\uFEFF${text}`),
  "utf16le-bom": (text) => utf16(`\uFEFF${text}`),
  "utf16be-bom": (text) => utf16(`\uFEFF${text}`).swap16(),
  utf16le: utf16,
  utf16be: (text) => utf16(text).swap16(),
  "utf32le-bom": (text) => utf32(`\uFEFF${text}`),
};
