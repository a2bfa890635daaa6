const MAX_UNCUT_LENGTH = 1000;
const ESCAPED_DELIMITER = /\\[\\[\]]/g;
const CLASS = /(\[\^?)([^\]]*)/g;
// ECMA-262's `ClassAtom` under the `u` flag. An invalid escape stays invalid wherever the class is split, except for
// "\0" followed by a digit, which is therefore kept together.
const ATOM = "(?:\\\\(?:u[dD][89abAB]\\w\\w\\\\u[dD][c-fC-F]\\w\\w|u\\{\\w+\\}|u\\w{4}|x\\w\\w|c\\w|0\\d|[^])|[^])";

/**
 * A pattern that is valid under the `u` flag exactly if `source` is, and has no long character class. With that flag,
 * V8's parser sorts each class by insertion, which takes a minute for 1 MB in descending order.
 */
export function withShortClasses(source: string): string {
  if (source.length <= MAX_UNCUT_LENGTH) return source;
  const items = new RegExp(`(?:${ATOM}(?:-${ATOM})?){1,64}`, "gu");
  // Each new class opens with a whole range, so that a "^" or "-" after it keeps its meaning.
  const cut = (_: string, open: string, contents: string): string => open + contents.replace(items, "$&][a-a");
  return source
    .replace(ESCAPED_DELIMITER, (escaped: string): string => `\\x${escaped.charCodeAt(1).toString(16)}`)
    .replace(CLASS, cut);
}
