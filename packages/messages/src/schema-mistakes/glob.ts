const MAX_LENGTH = 60;

/** What only a regular expression has: classes such as `\d`, counts, `+`, look-arounds, and a repeated group or class. */
const REGEX_SYNTAX = /\\[^.]|\{\d|\+|\(\?|[\])][*?]|\[\^/;

/** A star or a question mark that would have nothing to repeat. */
const NOTHING_TO_REPEAT = /^[*?]|[|(]\*|\/\*\*|\*\*\//;

/** A star that would repeat a separator or a word's last letter, as in `src/*`, `x-*`, `test*.js` and `prefix*`. */
const REPEATS_IN_VAIN = /\/\*(?:\/|\.[\w{]|$)|\w[-_:]\*$|[\w-]\*\.[\w{,}]+$|^\w{2,}(\w)(?!\1)\w\*$/;

const TOKEN = /\*\*\/|\*+|\[!?[\w.-]+\]|\\\.|./gsu;

function isGlob(glob: string, isAnchored: boolean): boolean {
  if (REGEX_SYNTAX.test(glob)) return false;
  if (NOTHING_TO_REPEAT.test(glob)) return true;
  // It is a valid regular expression too, so any sign of that intent counts.
  return !isAnchored && !/\.\*|[\\()|^$?]/.test(glob) && REPEATS_IN_VAIN.test(glob);
}

/** `undefined` if its brackets do not pair up. */
function translate(glob: string): string | undefined {
  // A glob without a slash is about a name, wherever that is.
  const character = glob.includes("/") ? "[^/]" : ".";
  const closers: string[] = [];
  let source = "";
  for (const [token] of glob.matchAll(TOKEN)) {
    if (token === "**/") source += "(.*/)?";
    else if (token.startsWith("*")) source += token === "*" ? `${character}*` : ".*";
    else if (token === "?") source += character;
    else if (token.length > 2) source += token.replace("[!", "[^");
    else if (token === "{" || token === "(") {
      closers.push(token === "{" ? "}" : ")");
      source += "(";
    } else if (token === "}" || token === ")") {
      if (closers.pop() !== token) return undefined;
      source += ")";
    } else if (token === "[" || token === "]") return undefined;
    else if (token === "," && closers.at(-1) === "}") source += "|";
    else source += /^[.^$]$/.test(token) ? `\\${token}` : token;
  }
  return closers.length === 0 ? source : undefined;
}

function anchor(source: string): string {
  if (source === ".*") return source;
  // An alternative outside all groups would escape the anchors.
  if (/^[^(]*\||\|[^)]*$|\)[^(]*\|/.test(source)) return `^(${source})$`;
  return `^${source}$`.replace(/^\^\.\*/, "").replace(/(?<!\\)\.\*\$$/, "");
}

/** The regular expression that matches what a glob does; `undefined` unless the pattern is plainly a glob. */
export function regExpForGlob(pattern: string): string | undefined {
  if (pattern.length > MAX_LENGTH || !/[*?]/.test(pattern)) return undefined;
  // People add anchors to a glob, too.
  const glob = pattern.replace(/^\^|\$$/g, "");
  const translated = isGlob(glob, pattern.endsWith("$")) ? translate(glob) : undefined;
  if (translated === undefined) return undefined;
  try {
    const source = anchor(translated);
    new RegExp(source, "u");
    return source;
  } catch {
    // A class with a backward range.
    return undefined;
  }
}
