import type { Limits } from "../api/limits.js";
import { schemaError } from "../issues/schema-error.js";
import { preview } from "../json/text.js";
import { isObject, own } from "../json/types.js";
import { ANONYMOUS, resolveUri, splitFragment, UriMap } from "../json/uri.js";
import type { Registry } from "../registry/registry.js";
import { expectSame } from "./index-document.js";

/** Resolves a URI that the caller gave, which may be relative. */
export function givenUri(uri: string, what: string): string {
  if (typeof uri !== "string") throw new TypeError(`${what} must be a URI, not ${preview(uri)}.`);
  return resolveUri(splitFragment(uri)[0], ANONYMOUS);
}

/** The documents that a compiler was given or has retrieved, as they are written. */
export class Store {
  /** Each with its URI as it was given. */
  readonly known = new UriMap<{ readonly uri: string; readonly schema: unknown }>();
  /** `undefined` where `retrieve` had nothing. */
  readonly retrieved = new Map<string, unknown>();
  /** Each settles, to what `retrieve` threw if it did, once `retrieved` is up to date. */
  readonly inFlight = new Map<string, Promise<{ readonly cause: unknown } | undefined>>();

  add(schema: unknown, given: string | undefined, registry: Registry, limits: Limits): void {
    const id = given ?? idOf(schema, registry);
    if (id === undefined) {
      const place = { document: { uri: ANONYMOUS, schema }, path: [] };
      throw schemaError(place, "a known schema needs an identifier, or a URI given with it");
    }
    const uri = givenUri(id, "A known schema's name");
    const earlier = this.known.get(uri);
    if (earlier) expectSame(earlier.schema, schema, uri, { document: { uri, schema }, path: [] }, limits);
    this.known.set(uri, { uri, schema });
  }
}

/** A custom meta-schema may be added later, so without a registered dialect any spelling of the identifier will do. */
export function idOf(schema: unknown, registry: Registry): string | undefined {
  if (!isObject(schema)) return undefined;
  const declared = registry.dialect(`${own(schema, "$schema")}`);
  return (declared ? [declared] : registry.dialects)
    .map((dialect) => dialect.identify(schema).id)
    .find((id) => typeof id === "string");
}
