// A key of `templates` may be anything, so these tests are much stricter than those for a hint about data.
import { SpellChecker } from "../util/spelling.js";

/** One edit in five letters, or two in ten. */
const MIN_SIMILARITY = 0.79;
/** Among words this short, one edit often gives another word, as "cost" for "const". */
const SHORT = 4;

const withoutDoubles = (word: string): string => word.replace(/([a-z])\1/g, "$1");

function swapsTwoLetters(written: string, meant: string): boolean {
  const at = [...written].findIndex((letter, index) => letter !== meant[index]);
  const pair = written.slice(at, at + 2);
  // Swapping the first letter often gives another word, as "lat" for "alt".
  return (
    at > 0 && /^[a-z]{2}$/i.test(pair) && written.slice(0, at) + pair[1] + pair[0] + written.slice(at + 2) === meant
  );
}

/** The candidate from which `written` differs only by a slip of the fingers: letters swapped, doubled or not doubled. */
export function mistyped(written: string, candidates: Iterable<string>): string | undefined {
  if (written.length < 3) return undefined;
  const single = withoutDoubles(written);
  return [...candidates].find(
    (meant) => meant !== written && (withoutDoubles(meant) === single || swapsTwoLetters(written, meant)),
  );
}

/** Whether `written` is plausibly a name in its own right, although it is spelt much like `meant`. */
function isOtherName(written: string, meant: string): boolean {
  const [a, b] = [written.toLowerCase(), meant.toLowerCase()];
  if (a === b || `$${a}` === b) return false;
  const isQualified = written.startsWith(meant) && /[^a-z]/.test(written.slice(meant.length));
  if (isQualified || a.replace("min", "max") === b.replace("min", "max")) return true;
  return Math.min(a.length, b.length) <= SHORT && a !== `${b}s` && b !== `${a}s`;
}

/** The candidate that `written` is mistyped from, or differs from only in case, in separators or by a letter or so. */
export function nearMiss(written: string, candidates: Iterable<string>): string | undefined {
  const all = [...candidates];
  const possible = all.filter((meant) => !isOtherName(written, meant));
  const match = new SpellChecker().closest(written, possible);
  return match && match.similarity >= MIN_SIMILARITY ? (match.value as string) : mistyped(written, all);
}

export function slipError(what: string, meant: string): TypeError {
  return new TypeError(`In the option "templates", ${what}; did you mean ${JSON.stringify(meant)}?`);
}
