import { refusal, type Scanner, UNSUPPORTED } from "./scanner.js";

/** The inline flags that are on. */
export interface Flags {
  readonly i: boolean;
  readonly m: boolean;
  readonly s: boolean;
  readonly x: boolean;
}

/** What an opening parenthesis starts. */
export type Opening =
  | { readonly kind: "capture"; readonly name: string | undefined }
  | { readonly kind: "group" | "flags"; readonly flags: Flags }
  | { readonly kind: "look-around"; readonly text: string }
  | { readonly kind: "reference"; readonly name: string }
  | { readonly kind: "comment" };

const REFUSED: readonly (readonly [RegExp, string])[] = [
  [/\?>/y, "the atomic group"],
  [/\?\(/y, "the conditional"],
  [/\?\|/y, "the branch reset"],
  [/\?(?:R\)|[+-]?\d+\)|&|P>)/y, "the recursion"],
  [/\*[A-Z]+/y, "the verb"],
];

function readFlags(scanner: Scanner, start: number, current: Flags): Opening | undefined {
  const match = scanner.take(/\?(?=-?[A-Za-z])([A-Za-z]*)(?:-([A-Za-z]+))?([:)])/y);
  if (!match) return undefined;
  const [, on = "", off = "", end] = match;
  const written = scanner.since(start);
  // Perl's `xx` is a flag of its own.
  const [unknown] = /[^imsx]/.exec(on + off) ?? /xx/.exec(on) ?? [];
  if (unknown) throw refusal(`the flag ${unknown} in ${written}`, start, UNSUPPORTED);
  scanner.noteForeign(`the inline flag ${written}${end === ":" ? "…)" : ""}`, start);
  const isOn = (flag: keyof Flags): boolean => (current[flag] || on.includes(flag)) && !off.includes(flag);
  return { kind: end === ":" ? "group" : "flags", flags: { i: isOn("i"), m: isOn("m"), s: isOn("s"), x: isOn("x") } };
}

/** The scanner is just past the parenthesis. */
export function readOpening(scanner: Scanner, flags: Flags): Opening {
  const start = scanner.index - 1;
  if (!scanner.peek(/\?|\*[A-Z]/y)) return { kind: "capture", name: undefined };
  if (scanner.skip("?:")) return { kind: "group", flags };
  if (scanner.take(/\?<?[=!]/y)) return { kind: "look-around", text: scanner.since(start) };

  const named = scanner.take(/\?P?<([^>]*)>|\?'([^']*)'/y);
  if (named) {
    const name = named[1] ?? named[2];
    if (named[0][1] !== "<") scanner.noteForeign(`the group ${scanner.since(start)}…)`, start, `(?<${name}>…)`);
    return { kind: "capture", name };
  }
  const name = scanner.take(/\?P=([^)]*)\)/y)?.[1];
  if (name !== undefined) {
    scanner.noteForeign(`the back-reference ${scanner.since(start)}`, start, `\\k<${name}>`);
    return { kind: "reference", name };
  }
  if (scanner.take(/\?#[^)]*\)/y)) {
    scanner.noteForeign("the comment (?#…)", start);
    return { kind: "comment" };
  }
  for (const [pattern, kind] of REFUSED) {
    if (scanner.take(pattern)) throw refusal(`${kind} ${scanner.since(start)}`, start, UNSUPPORTED);
  }
  const opening = readFlags(scanner, start, flags);
  if (!opening) throw refusal(`the group ${scanner.source.slice(start, start + 3)}`, start, "is malformed or unknown");
  return opening;
}
