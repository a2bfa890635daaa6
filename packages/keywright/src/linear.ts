import type { Pattern } from "@keywright/core";
import { RE2JS } from "re2js";
import { withoutPairs } from "./linear/characters.js";
import { translate } from "./linear/translate.js";

/**
 * For the `regExp` option: an ECMAScript pattern that is matched in time linear in the length of the text.
 * Throws a `SyntaxError` for one that is malformed, is too large, or has a look-around or a back-reference.
 */
export function linearRegExp(source: string): Pattern {
  const { pattern, unicode } = translate(source);
  const compiled = RE2JS.compile(pattern);
  return { test: (text) => compiled.test(unicode ? text : withoutPairs(text)) };
}
