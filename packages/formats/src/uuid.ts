// Spelled out, because V8 runs a counted repetition such as {8} as a loop, at about half the speed.
const UUID =
  /^[\da-f][\da-f][\da-f][\da-f][\da-f][\da-f][\da-f][\da-f]-[\da-f][\da-f][\da-f][\da-f]-[\da-f][\da-f][\da-f][\da-f]-[\da-f][\da-f][\da-f][\da-f]-[\da-f][\da-f][\da-f][\da-f][\da-f][\da-f][\da-f][\da-f][\da-f][\da-f][\da-f][\da-f]$/i;

/** RFC 4122's string form, of any version and variant. */
export function isUuid(text: string): boolean {
  return text.length === 36 && UUID.test(text);
}
