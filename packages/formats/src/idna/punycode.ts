// `#punycode` is the npm package, not Node's deprecated module. package.json maps it to the package's ES module, which
// bundlers can drop and Node loads faster, or to its CommonJS file for a Node that cannot detect an ES module.
import punycode from "#punycode";

/** RFC 3492. Returns `undefined` for text that is not Punycode. The time is quadratic, so limit the length first. */
export function decodePunycode(text: string): string | undefined {
  try {
    return punycode.decode(text);
  } catch {
    return undefined;
  }
}

/** RFC 3492. Limit the length first: the time is quadratic, and some texts of 2,000 characters throw a `RangeError`. */
export function encodePunycode(text: string): string {
  return punycode.encode(text);
}
