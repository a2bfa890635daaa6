import type { Range } from "./pieces.js";
import { refusal, type Scanner, UNSUPPORTED } from "./scanner.js";

/** Each class as the first and last characters of its ranges, in order. They are ASCII, as in Go and PCRE. */
const CLASSES: Readonly<Record<string, string>> = {
  alnum: "09AZaz",
  alpha: "AZaz",
  ascii: "\0\x7f",
  blank: "\t\t  ",
  cntrl: "\0\x1f\x7f\x7f",
  digit: "09",
  graph: "!~",
  lower: "az",
  print: " ~",
  punct: "!/:@[`{~",
  space: "\t\r  ",
  upper: "AZ",
  word: "09AZ__az",
  xdigit: "09AFaf",
};

export const POSIX_CLASS: RegExp = /\[:(\^?)([A-Za-z]+):\]/y;

export function isPosixName(name: string): boolean {
  return Object.hasOwn(CLASSES, name);
}

function toRanges(ends: string): Range[] {
  return Array.from({ length: ends.length / 2 }, (_, at) => [ends.charCodeAt(2 * at), ends.charCodeAt(2 * at + 1)]);
}

function complement(ranges: readonly Range[]): Range[] {
  const starts = [0, ...ranges.map(([, last]) => last + 1)];
  return starts
    .map((first, at): Range => [first, (ranges[at]?.[0] ?? 0x110000) - 1])
    .filter(([first, last]) => first <= last);
}

/** Reads a class such as `[:alpha:]` inside a class, if one is next. */
export function readPosixClass(scanner: Scanner, ignoreCase: boolean): Range[] | undefined {
  const start = scanner.index;
  const match = scanner.take(POSIX_CLASS);
  if (!match) return undefined;
  const [written, caret, name = ""] = match;
  if (!isPosixName(name)) throw refusal(`the POSIX class ${written}`, start, UNSUPPORTED);
  const ends = CLASSES[ignoreCase && (name === "lower" || name === "upper") ? "alpha" : name] as string;
  const portable = !caret && /^\w+$/.test(ends) ? ends.replace(/(.)(.)/g, "$1-$2").replace("_-", "") : undefined;
  scanner.noteForeign(`the POSIX class ${written}`, start, portable);
  const ranges = toRanges(ends);
  if (!caret) return ranges;
  // The long s and the Kelvin sign fold to "s" and "k", and would bring those letters back into the complement.
  const hasLetters = ranges.some(([first, last]) => first <= 0x73 && last >= 0x73);
  return complement(ignoreCase && hasLetters ? [...ranges, ...toRanges("\u017f\u017f\u212a\u212a")] : ranges);
}
