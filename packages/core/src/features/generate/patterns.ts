import type { Pattern } from "../../api/subschema.js";
import { literal } from "./syntax.js";

/** Optional anchors around characters that stand for themselves. */
const LITERAL = /^(\^?)((?:[\w ,:;/@#%&=<>~!'"-]|\\[$^.*+?()[\]{}|/\\-])*)(\$|\.\*)?$/;

/** A string operation that does what a trivial pattern does, several times as fast. */
export function trivialTest(pattern: Pattern, text: string): string | undefined {
  const parts = pattern instanceof RegExp && /^u?$/.test(pattern.flags) && LITERAL.exec(pattern.source);
  if (!parts) return undefined;
  const [, start, escaped = "", end] = parts;
  const fixed = escaped.replace(/\\(.)/g, "$1");
  if (start && end === "$") return `${text} === ${literal(fixed)}`;
  if (fixed === "") return "true";
  return `${text}.${start ? "startsWith" : end === "$" ? "endsWith" : "includes"}(${literal(fixed)})`;
}
