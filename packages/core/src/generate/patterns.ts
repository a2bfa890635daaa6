import type { Pattern } from "../schema/subschema.js";
import { literal } from "./code.js";
import type { Environment } from "./environment.js";

/** Optional anchors around characters that stand for themselves. */
const LITERAL = /^(\^?)((?:[\w ,:;/@#%&=<>~!'"-]|\\[$^.*+?()[\]{}|/\\-])*)(\$|\.\*)?$/;

/** One class of characters, repeated from the start to the end. */
const REPEATED = /^\^(\[(?:[^\]\\]|\\.)*\]|\\[dDwWsS]|\.)(?:([*+])|\{(\d+),(\d+)\})\$$/;

/** Up to this length, a loop is faster than calling a regular expression. */
const SHORT = 24;

/** Self-contained: standalone modules carry a copy. */
function consistsOf(text: string, table: string): boolean {
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code > 127 || table.charCodeAt(code) === 48) return false;
  }
  return true;
}

/** A condition: the pattern matches. Simple patterns are tested without the engine, which is several times as fast. */
export function writeMatch(pattern: Pattern, text: string, environment: Environment): string {
  const general = (): string => `${environment.constant(pattern)}.test(${text})`;
  if (!(pattern instanceof RegExp) || !/^u?$/.test(pattern.flags)) return general();

  const trivial = LITERAL.exec(pattern.source);
  if (trivial) {
    const [, start, escaped = "", end] = trivial;
    const fixed = escaped.replace(/\\(.)/g, "$1");
    if (start && end === "$") return `${text} === ${literal(fixed)}`;
    if (fixed === "") return "true";
    return `${text}.${start ? "startsWith" : end === "$" ? "endsWith" : "includes"}(${literal(fixed)})`;
  }

  const repeated = REPEATED.exec(pattern.source);
  if (!repeated) return general();
  const [, characters = "", repeat, least = repeat === "+" ? 1 : 0, most = SHORT] = repeated;
  const member = new RegExp(characters, pattern.flags);
  const table = Array.from({ length: 128 }, (_, code) => +member.test(String.fromCharCode(code))).join("");
  const short = `${text}.length >= ${+least} && ${text}.length <= ${Math.min(+most, SHORT)}`;
  return `((${short} && ${environment.helper(consistsOf)}(${text}, ${literal(table)})) || ${general()})`;
}
