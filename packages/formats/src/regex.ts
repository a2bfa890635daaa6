import { withShortClasses } from "./regex-classes.js";

// A class's bracket, the start of a capturing group, or an escape.
const TOKENS =
  /[[\]]|\((?!\?)|\(\?<(?![=!])|\\(?:[pP]\{[\w=]*\}|k<[^<>[\]()]+>|[1-9]\d*|c[A-Za-z]|x[\dA-Fa-f]{2}|u[\dA-Fa-f]{4}|.)/gs;
const REFERENCE = /^\\(?:k<|[1-9])/;
const MEANINGLESS_LETTER = /^\\(?![bBdDsSwWfnrtv])[A-Za-z]$/;

/**
 * A pattern with `\d` in place of each property escape and back-reference, and what was replaced. The engine's parser
 * builds a large set for each property escape and walks all open groups for each back-reference, so each distinct one
 * is checked only once, apart from the pattern.
 */
interface SimplifiedPattern {
  source: string;
  readonly properties: Set<string>;
  readonly namedReferences: Set<string>;
  highestReference: number;
  groups: number;
  hasNamedGroup: boolean;
  /** Whether a letter is escaped that, without the `u` flag, would stand for itself. */
  needsUnicode: boolean;
}

function simplify(pattern: string): SimplifiedPattern {
  const simplified: SimplifiedPattern = {
    source: "",
    properties: new Set(),
    namedReferences: new Set(),
    highestReference: 0,
    groups: 0,
    hasNamedGroup: false,
    needsUnicode: false,
  };
  let inClass = false;
  simplified.source = pattern.replace(TOKENS, (token: string): string => {
    if (token === "[" || token === "]") {
      inClass = token === "[";
    } else if (token[0] === "(") {
      if (!inClass) simplified.groups++;
      simplified.hasNamedGroup ||= !inClass && token !== "(";
    } else if (token.length > 2 && token.endsWith("}")) {
      simplified.properties.add(token);
      simplified.needsUnicode = true;
      return "\\d";
    } else if (!inClass && REFERENCE.test(token)) {
      if (token[1] === "k") simplified.namedReferences.add(token);
      else simplified.highestReference = Math.max(simplified.highestReference, Number(token.slice(1)));
      return "\\d";
    } else {
      simplified.needsUnicode ||= token[1] === "k" || MEANINGLESS_LETTER.test(token);
    }
    return token;
  });
  return simplified;
}

function parses(source: string, flags: "" | "u"): boolean {
  try {
    new RegExp(flags === "u" ? withShortClasses(source) : source, flags);
    return true;
  } catch {
    return false;
  }
}

/**
 * An ECMA-262 pattern, with the `u` flag or without. Escapes that engines let pass with another meaning than the
 * writer's are refused: letters such as `\a` or `\Z`, and references to groups that do not exist.
 */
export function isRegex(text: string): boolean {
  if (!text.includes("\\")) return parses(text, "") || parses(text, "u");
  const { source, properties, namedReferences, highestReference, groups, hasNamedGroup, needsUnicode } = simplify(text);
  if (highestReference > groups || (namedReferences.size > 0 && !hasNamedGroup)) return false;
  const parsesWith = (flags: "" | "u"): boolean =>
    parses(source, flags) &&
    (namedReferences.size === 0 || parses(`${source}|${[...namedReferences].join("")}`, flags));
  return (parsesWith("u") || (!needsUnicode && parsesWith(""))) && [...properties].every((each) => parses(each, "u"));
}
