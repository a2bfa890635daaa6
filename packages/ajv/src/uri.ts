/** Stands in for the scheme of a relative identifier, which `URL` insists on. */
const RELATIVE = "relative:/";

export const isAbsolute = (id: string): boolean => /^[a-z][a-z\d+.-]*:/i.test(id);
export const withoutEmptyFragment = (id: string): string => id.replace(/#\/?$/, "");
export const withoutFragment = (id: string): string => id.replace(/#.*/s, "");

/** Resolves a reference against a base that may itself be relative, as a key is. */
export function resolveId(base: string, reference: string): string {
  if (base === "" || isAbsolute(reference)) return reference;
  if (reference === "" || reference.startsWith("#")) return withoutFragment(base) + reference;
  try {
    const { href } = new URL(reference, new URL(base, RELATIVE));
    if (!href.startsWith(RELATIVE)) return href;
    const fromRoot = base.startsWith("/") || reference.startsWith("/");
    return href.slice(fromRoot ? RELATIVE.length - 1 : RELATIVE.length);
  } catch {
    // Nothing is relative to a URN.
    return reference;
  }
}

/** What all spellings of an identifier share. */
export function idKey(id: string): string {
  try {
    return decodeURI(new URL(id, RELATIVE).href);
  } catch {
    return id;
  }
}

/** The query that stands for a name with a fragment, such as the key `#/components/schemas/Pet`. */
const NAME_QUERY = "?~keywright-name=";

/** A document's URI cannot have a fragment, so this spelling of `reference` carries the whole `name` in its query. */
export function withNameAsQuery(reference: string, name: string): string {
  return reference.replace(/[?#].*/s, "") + NAME_QUERY + encodeURIComponent(name);
}

export function nameInQuery(uri: string): string | undefined {
  const at = uri.indexOf(NAME_QUERY);
  return at < 0 ? undefined : decodeURIComponent(uri.slice(at + NAME_QUERY.length));
}
