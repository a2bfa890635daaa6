/**
 * Controls, line separators, the marks that reorder text, half pairs, and the second `#` of `##[…]` and `##vso[…]`,
 * which GitHub's and Azure's runners obey anywhere in a line.
 */
const UNSAFE = /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}\p{Surrogate}]|(?<=#)#(?=(?:vso)?\[)/giu;

export function unicodeEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

/** Text that stays one line of text in a terminal and in a CI log. JSON on one line stays the same JSON. */
export function inert(text: string): string {
  return text.replace(UNSAFE, unicodeEscape);
}

/** The offsets of the characters that `inert` escapes. */
export function unsafeOffsets(text: string): Set<number> {
  return new Set(Array.from(text.matchAll(UNSAFE), (match) => match.index));
}

/** For the start of a line, where `::` begins a workflow command. */
export function inertFileName(file: string): string {
  return inert(/^\s*::/.test(file) ? `./${file}` : file);
}

/** A `bigint` becomes a string, since most readers of JSON would round it. */
export function inertJson(value: unknown): string {
  return inert(JSON.stringify(value, (_, member) => (typeof member === "bigint" ? String(member) : member)));
}
