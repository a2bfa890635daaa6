/** Escapes what could break a line or drive a terminal. */
export function printable(text: string): string {
  return text.replace(
    /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** A short, printable JSON form of any value. */
export function preview(value: unknown): string {
  let text: string;
  try {
    text = JSON.stringify(value) ?? String(value);
  } catch {
    text = typeof value === "bigint" ? `${value}` : "…";
  }
  return printable(text.length > 200 ? `${text.slice(0, 200)}…` : text);
}

/** What an exception says, printable. */
export function reasonOf(thrown: unknown): string {
  return printable(thrown instanceof Error ? thrown.message : `${thrown}`);
}
