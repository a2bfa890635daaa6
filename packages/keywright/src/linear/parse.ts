import { type AST, RegExpParser } from "@eslint-community/regexpp";
import { readPattern } from "../patterns/read-pattern.js";

/** The parser, and all that walks its tree, takes some of the call stack for each level. */
const MAX_NESTING = 1000;
/** The parser compares each use of a group's name with every group. */
const MAX_COMPARISONS = 10_000_000;

/** The flags that hold in one part of a pattern. */
export interface Flags {
  readonly ignoreCase: boolean;
  readonly dotAll: boolean;
  readonly multiline: boolean;
}

export interface ParsedPattern {
  /** The pattern as the schema has it. The tree is of its translation, which may differ. */
  readonly written: string;
  readonly tree: AST.Pattern;
  readonly flags: Flags;
}

function checkSize(source: string): void {
  let [depth, groups, names, inClass] = [0, 0, 0, false];
  for (const [token] of source.matchAll(/\\.|\(\?<(?![=!])|[()[\]]/gs)) {
    if (inClass) inClass = token !== "]";
    else if (token === "[") inClass = true;
    else if (token === ")") depth--;
    else if (token === "\\k") names++;
    else if (token.startsWith("(")) {
      groups++;
      if (token !== "(") names++;
      if (++depth > MAX_NESTING) throw new SyntaxError(`its groups are nested more than ${MAX_NESTING} deep`);
    }
  }
  if (groups * names > MAX_COMPARISONS) throw new SyntaxError("it has too many named groups and references to them");
}

/** Throws a `SyntaxError` for a pattern that cannot be read. */
export function parse(written: string): ParsedPattern {
  const { source, flags } = readPattern(written);
  return parseTranslation(written, source, flags);
}

/** `source` must be valid with `flags`, in this engine or a newer one. */
export function parseTranslation(written: string, source: string, flags: string): ParsedPattern {
  checkSize(source);
  // The edition is fixed, so that the syntax of a later one is refused and not misread.
  const tree = new RegExpParser({ ecmaVersion: 2025 }).parsePattern(source, 0, source.length, { unicode: true });
  return { written, tree, flags: { ignoreCase: flags.includes("i"), dotAll: false, multiline: false } };
}
