/** Drops the spaces and hyphens that people write between groups of digits. */
export function withoutSeparators(text: string): string {
  return text.replace(/[ -]+/g, "");
}
