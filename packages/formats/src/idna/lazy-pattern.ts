/** A pattern that is parsed on first use. A regular expression literal would load its Unicode properties on import. */
export function lazyPattern(source: () => string): (text: string) => boolean {
  let pattern: RegExp | undefined;
  return (text: string): boolean => {
    pattern ??= new RegExp(source(), "u");
    return pattern.test(text);
  };
}
