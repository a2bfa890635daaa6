/** The base URI of a schema that has none. Users see it only where a standard output demands an absolute URI. */
export const ANONYMOUS = "anonymous:/";

/** Scheme, authority, path and query, each with its delimiter. */
const PARTS = /^([a-z][a-z\d+.-]*:)?(\/\/[^/?]*)?([^?]*)(\?.*)?$/is;

function percentEncode(text: string): string {
  // A lone surrogate has no UTF-8 form.
  return encodeURIComponent(text.replace(/\p{Cs}/gu, "\ufffd"));
}

/** One spelling for each character: people leave spaces and brackets unescaped, and escape what needs no escaping. */
function normalizeEscapes(text: string): string {
  return text.replace(/%[\da-f]{2}|[\0- "%<>\\^`{|}[\]]/gi, (match) => {
    if (match.length === 1) return percentEncode(match);
    const character = String.fromCharCode(Number.parseInt(match.slice(1), 16));
    return /[\w.~-]/.test(character) ? character : match.toUpperCase();
  });
}

/** RFC 3986, section 5.2.4 */
function removeDotSegments(path: string): string {
  const segments = path.split("/");
  const kept: string[] = [];
  for (const segment of segments) {
    if (segment === ".." && (kept.length > 1 || kept[0] !== "")) kept.pop();
    if (segment !== "." && segment !== "..") kept.push(segment);
  }
  if (/(^|\/)\.\.?$/.test(path)) kept.push("");
  return kept.join("/");
}

/** Resolves a reference without a fragment against a resolved URI, by RFC 3986, sections 5.2 and 6.2.2. */
export function resolveUri(reference: string, base: string): string {
  if (reference === "") return base;
  const [, scheme, authority, written = "", query = ""] = PARTS.exec(reference) as (string | undefined)[];
  const [, baseScheme, baseAuthority = "", basePath = ""] = PARTS.exec(base) as (string | undefined)[];
  const isRelative = scheme === undefined && authority === undefined;
  let path = normalizeEscapes(written);
  if (isRelative && path === "") path = basePath;
  else if (isRelative && !path.startsWith("/")) {
    path = (basePath.slice(0, basePath.lastIndexOf("/") + 1) || (baseAuthority && "/")) + path;
  }
  const host = authority?.replace(/(?<=^|@)[^@]+$/, (name) => name.toLowerCase()) ?? (isRelative ? baseAuthority : "");
  return (scheme?.toLowerCase() ?? baseScheme) + host + removeDotSegments(path) + normalizeEscapes(query);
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

const DEFAULT_PORTS = /^((?:http|ws):\/\/[^/?]*):80(?=\/)|^((?:https|wss):\/\/[^/?]*):443(?=\/)/;

/**
 * What all spellings of a resolved URI share, by RFC 3986, section 6.2.3: an empty path is `/`, and an empty or
 * default port is none. It serves only to compare: locations and `retrieve` show a URI as the schema spells it.
 */
export function uriKey(uri: string): string {
  // Most URIs have a path and no port, and replacing with captures is slow.
  if (/^[^/]*:\/\/[^/?:]*\//.test(uri)) return uri;
  return uri.replace(/^([^/]*:\/\/[^/?]*?):?(?:\/|(?=\?|$))/, "$1/").replace(DEFAULT_PORTS, "$1$2");
}

/** A map in which all spellings of a URI are one key. */
export class UriMap<Value> extends Map<string, Value> {
  override get(uri: string): Value | undefined {
    return super.get(uriKey(uri));
  }

  override has(uri: string): boolean {
    return super.has(uriKey(uri));
  }

  override set(uri: string, value: Value): this {
    return super.set(uriKey(uri), value);
  }
}
