import { resolveIri } from "@hyperjump/uri";

/** The base URI of a schema that has none. Users see it only where a standard output demands an absolute URI. */
export const ANONYMOUS = "anonymous:/";

/** Absolute and normal already. Most identifiers are, and so skip the library, whose patterns take 2 ms to compile. */
const NORMAL = /^https?:\/\/[a-z\d.-]+(?:\/[\w-][\w.-]*)+$/;

function percentEncode(text: string): string {
  // A lone surrogate has no UTF-8 form.
  return encodeURIComponent(text.replace(/\p{Cs}/gu, "\ufffd"));
}

/** Resolves a reference without a fragment, or returns `undefined` if it is not one. */
export function resolveUri(reference: string, base: string): string | undefined {
  if (reference === "") return base;
  if (NORMAL.test(reference)) return reference;
  // People write these unescaped; brackets are left alone around an IPv6 host.
  const escaped = reference.replace(/\/\/\[[^\]]*\]|[ "<>\\^`{|}[\]]|%(?![\da-f]{2})/gi, (match) =>
    match.length > 1 ? match : percentEncode(match),
  );
  try {
    return resolveIri(escaped, base);
  } catch {
    return undefined;
  }
}

/** Splits a reference into what precedes its fragment, and the decoded fragment. */
export function splitFragment(reference: string): [string, string] {
  const at = reference.indexOf("#");
  if (at < 0) return [reference, ""];
  let fragment = reference.slice(at + 1);
  try {
    if (fragment.includes("%")) fragment = decodeURIComponent(fragment);
  } catch {
    // A percent sign that escapes nothing stands for itself.
  }
  return [reference.slice(0, at), fragment];
}

export function encodeFragment(pointer: string): string {
  return pointer.replace(/[^\w\-.~!$&'()*+,;=:@/?]+/g, percentEncode);
}

export function displayUri(uri: string): string {
  return uri.startsWith(ANONYMOUS) ? uri.slice(ANONYMOUS.length) : uri;
}
