import { isObject, type Key, printable, readProperty, toPointer } from "@keywright/core/minimal";
import type { LocalePhrases } from "../api/locale.js";

const VALUE_LENGTH = 80;
const LIST_LENGTH = 240;
const LIST_MEMBERS = 20;
const PATTERN_LENGTH = 160;
const PATH_LENGTH = 200;

/** Printable ASCII without a quote or a backslash. */
const PLAIN = /^[ !#-[\]-~]*$/;

export function cut(text: string, length: number): string {
  if (text.length <= length) return text;
  const splitsPair = (text.codePointAt(length - 1) as number) > 0xffff;
  return `${text.slice(0, splitsPair ? length - 1 : length)}…`;
}

/** Text without quotes, cut and safe to print. */
export function unquoted(text: string, length = VALUE_LENGTH): string {
  return printable(cut(text, length));
}

export function showPattern(source: string): string {
  return unquoted(source, PATTERN_LENGTH);
}

export function quote(text: string): string {
  if (text.length <= VALUE_LENGTH && PLAIN.test(text)) return `"${text}"`;
  return printable(JSON.stringify(cut(text, VALUE_LENGTH)));
}

export function isPlainObject(value: unknown): value is Readonly<Record<string, unknown>> {
  if (!isObject(value)) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** Whether it is an instance of a class with its own `toString`, such as an exact number. */
function printsItself(value: object): boolean {
  const { toString: print } = value;
  return (
    !Array.isArray(value) && !isPlainObject(value) && typeof print === "function" && print !== Object.prototype.toString
  );
}

/**
 * A value in JSON-like notation, safe to print. Output stops soon after `room` characters, so a huge or circular value
 * costs no more than a small one.
 */
export function show(value: unknown, room = 60): string {
  if (typeof value === "string") return quote(value);
  if (typeof value === "function") return "function";
  if (value instanceof Date) return String(value.toJSON());
  if (typeof value !== "object" || value === null || printsItself(value)) return unquoted(String(value));
  const isArray = Array.isArray(value);
  let text = "";
  for (const key of isArray ? [].keys.call(value) : Object.keys(value)) {
    if (text) text += ", ";
    if (text.length >= room) {
      text += "…";
      break;
    }
    if (!isArray) text += `${quote(key as string)}: `;
    text += show(readProperty(value, key), room - text.length - 2);
  }
  return isArray ? `[${text}]` : `{${text}}`;
}

/** A JSON Pointer, safe to print. A long one loses its middle. */
export function showPath(path: readonly Key[]): string {
  const pointer = toPointer(path);
  if (pointer.length <= PATH_LENGTH) return printable(pointer);
  return printable(cut(pointer, PATH_LENGTH / 2) + pointer.slice(-PATH_LENGTH / 2).replace(/^[\udc00-\udfff]/, ""));
}

/** The first members of a list, each written by `write`; the last says how many were left out. */
export function shorten<T>(members: readonly T[], write: (member: T) => string, phrases: LocalePhrases): string[] {
  const shown: string[] = [];
  let length = 0;
  for (const member of members) {
    const left = members.length - shown.length;
    if (left > 1 && (shown.length >= LIST_MEMBERS || length >= LIST_LENGTH))
      return [...shown, `… (${phrases.more(left)})`];
    const text = write(member);
    shown.push(text);
    length += text.length + 2;
  }
  return shown;
}

/** "a, b or c" */
export function join(members: readonly string[], conjunction: string): string {
  const last = members.at(-1) ?? "";
  if (members.length < 2 || last.startsWith("…")) return members.join(", ");
  return `${members.slice(0, -1).join(", ")} ${conjunction} ${last}`;
}

export function listValues(values: readonly unknown[], phrases: LocalePhrases, conjunction?: string): string {
  const shown = shorten(values, (value) => show(value), phrases);
  return conjunction ? join(shown, conjunction) : shown.join(", ");
}
