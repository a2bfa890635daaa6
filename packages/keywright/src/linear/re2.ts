import { RE2JS } from "re2js";
import type { ParsedPattern } from "./parse.js";
import { tooLarge, translate } from "./translate.js";

export interface LinearPattern {
  /** The number of RE2's instructions. At worst, each runs once for each character of the text. */
  readonly size: number;
  readonly test: (text: string) => boolean;
}

/** RE2's `\b` does not know that the long s and the Kelvin sign are word characters where case is ignored. */
function withAsciiWords(text: string): string {
  return text.replaceAll("\u017f", "s").replaceAll("\u212a", "k");
}

function compile(source: string): RE2JS {
  try {
    return RE2JS.compile(source);
  } catch (cause) {
    // A translation is well-formed, so this is one of RE2's own limits on size and nesting.
    throw tooLarge({ cause });
  }
}

/** Throws a `SyntaxError` for a pattern that RE2 cannot run. */
export function linearPattern(parsed: ParsedPattern): LinearPattern {
  const compiled = compile(translate(parsed));
  const { ignoreCase } = parsed.flags;
  return { size: compiled.programSize(), test: (text) => compiled.test(ignoreCase ? withAsciiWords(text) : text) };
}
