/** A schema's pattern in ECMAScript's syntax. */
export interface ReadPattern {
  readonly source: string;
  /** `"u"` or `"iu"`. */
  readonly flags: string;
}

/** Translates a schema's pattern, or throws a `SyntaxError`. One that is valid with the `u` flag is left as it is. */
export function readPattern(written: string): ReadPattern {
  try {
    new RegExp(written, "u");
    return { source: written, flags: "u" };
  } catch {
    const flags = written.startsWith("(?i)") ? "iu" : "u";
    const source = written
      .slice(flags === "iu" ? 4 : 0)
      .replace(/\\(.)/gsu, (whole, character: string) =>
        /[\da-z]/i.test(character) ? whole : `\\u{${character.codePointAt(0)?.toString(16)}}`,
      );
    new RegExp(source, flags);
    return { source, flags };
  }
}
