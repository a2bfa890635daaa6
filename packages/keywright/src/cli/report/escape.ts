/**
 * Control characters, line separators, the marks that reorder text, lone surrogates, and the second `#` of `##[…]` and
 * `##vso[…]`, which GitHub's and Azure's runners obey anywhere in a line.
 */
const UNSAFE = /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}\p{Surrogate}]|(?<=#)#(?=(?:vso)?\[)/giu;

export function unicodeEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

/** Escapes what a terminal or a CI runner would act on. The escapes are JSON's, so one line of JSON keeps its value. */
export function escapeUnsafe(text: string): string {
  return text.replace(UNSAFE, unicodeEscape);
}

/** The offsets of the characters that `escapeUnsafe` escapes. */
export function unsafeOffsets(text: string): Set<number> {
  return new Set(Array.from(text.matchAll(UNSAFE), (match) => match.index));
}

/** Escapes a name that starts a line of output, where `::` would begin a workflow command. */
export function escapeFileName(file: string): string {
  return escapeUnsafe(/^\s*::/.test(file) ? `./${file}` : file);
}

/** A `bigint` becomes a string, since most readers of JSON would round it. */
export function toSafeJson(value: unknown): string {
  return escapeUnsafe(JSON.stringify(value, (_, member) => (typeof member === "bigint" ? String(member) : member)));
}
