import { UnresolvedReferenceError } from "../errors.js";
import { preview } from "../json/text.js";
import { isObject, own, type SchemaObject } from "../json/types.js";
import { displayUri } from "../json/uri.js";
import type { Limits } from "../limits.js";
import type { Settings } from "../options.js";
import type { CompilerDialect } from "../plugins/dialect.js";
import { dialectKey, missingDraft, Registry } from "../plugins/registry.js";
import { Miss, type Resource, type SchemaDocument } from "./document.js";
import { type IndexContext, indexDocument, sameSchema, type Visitor } from "./index-document.js";
import { Retrieval } from "./retrieval.js";
import { type Place, schemaError } from "./schema-error.js";
import { givenUri, idOf, type Store } from "./store.js";

/** What the compilations of one compiler share. */
export interface Library {
  readonly settings: Settings;
  readonly registry: Registry;
  readonly store: Store;
  /** The known, retrieved and built-in documents that have been indexed. */
  readonly indexed: Map<string, SchemaDocument>;
}

/** Finds the documents and dialects that one compilation needs. */
export class Loader implements IndexContext {
  readonly limits: Limits;
  readonly retrieval: Retrieval;
  /** The documents reached so far. Their identifiers are visible to each other. */
  readonly reached = new Set<SchemaDocument>();
  readonly #library: Library;
  readonly #derived = new Map<string, CompilerDialect>();
  #root: { readonly schema: unknown; document: SchemaDocument | undefined } | undefined;
  #knownIds: Map<string, Resource[]> | undefined;

  constructor(library: Library) {
    this.limits = library.settings.limits;
    this.retrieval = new Retrieval(library.store, library.settings);
    this.#library = library;
  }

  /** Indexes the document to compile. */
  root(schema: unknown, uri: string, visitor?: Visitor): SchemaDocument {
    this.#root ??= { schema, document: undefined };
    this.#root.document ??= indexDocument(schema, uri, this, visitor);
    const { document } = this.#root;
    const { known } = this.#library.store;
    for (const resource of known.size > 0 ? document.resources : []) {
      // A base URI alone is no claim to a name.
      if (resource.uri === uri || !known.has(resource.uri)) continue;
      if (!sameSchema(known.get(resource.uri), resource.schema, this.limits)) {
        throw schemaError(resource, `${preview(displayUri(resource.uri))} already identifies a different schema`);
      }
    }
    return document;
  }

  find(uri: string, from?: Resource): Resource | Miss {
    const near = from?.document.byUri.get(uri) ?? this.#root?.document?.byUri.get(uri);
    if (near) return near;
    const { store, registry, settings } = this.#library;
    const given = store.known.has(uri) ? store.known.get(uri) : registry.metaSchema(uri);
    if (given !== undefined) {
      const document = this.#index(uri, given);
      document.checked ||= !store.known.has(uri);
      return this.#reach(document.resources[0] as Resource);
    }
    const embedded = this.#embedded(uri);
    if (embedded) return embedded instanceof Miss ? embedded : this.#reach(embedded);
    const meant = Registry.isVersionless(uri) && (settings.defaultDialect ?? registry.dialects[0]?.uri);
    if (meant && !Registry.isVersionless(meant)) return this.find(givenUri(meant, "defaultDialect"));
    const retrieved = this.retrieval.get(uri);
    if (!(retrieved instanceof Miss)) return this.#reach(this.#index(uri, retrieved.schema).resources[0] as Resource);
    return new Miss(missingDraft(uri) ?? retrieved.reason, retrieved.cause);
  }

  registeredDialect(uri: string): CompilerDialect | undefined {
    return this.#library.registry.dialect(uri);
  }

  dialectOf(declared: string | undefined, place: Place, trail: readonly string[] = []): CompilerDialect {
    const { registry, settings } = this.#library;
    const uri = declared === undefined || Registry.isVersionless(declared) ? settings.defaultDialect : declared;
    const dialect =
      uri === undefined ? registry.dialects[0] : (registry.dialect(uri) ?? this.#derived.get(dialectKey(uri)));
    if (dialect) return dialect;
    if (uri === undefined) throw schemaError(place, "no dialect is plugged in: add a draft to plugins");
    const advice = missingDraft(uri);
    if (advice) throw schemaError(place, advice);

    const [name, metaSchema] = this.#metaSchema(uri, place);
    const outer = own(metaSchema, "$schema");
    const inner = [...trail, dialectKey(uri)];
    const next = typeof outer === "string" ? outer : undefined;
    const base = inner.includes(dialectKey(next ?? settings.defaultDialect ?? ""))
      ? (registry.baseOf(metaSchema) ?? registry.dialects[0])
      : this.dialectOf(next, place, inner);
    if (!base) throw schemaError(place, "no dialect is plugged in: add a draft to plugins");
    const derived = registry.derive(name, metaSchema, base);
    if (typeof derived === "string") {
      throw schemaError(
        place,
        `the meta-schema requires the vocabulary ${preview(derived)}, which no plugin registers`,
      );
    }
    this.#derived.set(dialectKey(uri), derived);
    return derived;
  }

  /** A custom meta-schema as it is written, and the URI that `find` knows it by. */
  #metaSchema(declared: string, place: Place): [string, SchemaObject] {
    const { store, registry } = this.#library;
    const uri = givenUri(declared, "$schema");
    for (const [key, schema] of [...store.known, [undefined, this.#root?.schema] as const]) {
      const names = [key, idOf(schema, registry)].flatMap((name) => (name ? givenUri(name, "An identifier") : []));
      const name = names.find((name) => dialectKey(name) === dialectKey(uri));
      if (name && isObject(schema)) return [name, schema];
    }
    const builtIn = registry.metaSchema(uri);
    const found = builtIn ? { schema: builtIn } : this.retrieval.get(uri);
    if (!(found instanceof Miss) && isObject(found.schema)) return [uri, found.schema];
    const { reason, cause } = found instanceof Miss ? found : new Miss("it is not an object");
    const what = declared === this.#library.settings.defaultDialect ? "the defaultDialect" : "the meta-schema";
    const message = `cannot resolve ${what} ${preview(declared)}: ${reason}`;
    throw schemaError(place, message, cause === undefined ? undefined : { cause }, UnresolvedReferenceError);
  }

  /** A resource that a document names from inside. */
  #embedded(uri: string): Resource | Miss | undefined {
    this.#knownIds ??= this.#indexKnown();
    const reached = [...this.reached].flatMap((document) => document.byUri.get(uri) ?? []);
    const [first, ...others] = [...reached, ...(this.#knownIds.get(uri) ?? [])];
    const other = others.find(({ schema }) => !sameSchema(schema, first?.schema, this.limits));
    if (!first || !other) return first;
    return new Miss(
      `it identifies different schemas in ${displayUri(first.document.uri)} and ${displayUri(other.document.uri)}`,
    );
  }

  #indexKnown(): Map<string, Resource[]> {
    const ids = new Map<string, Resource[]>();
    for (const [uri, schema] of this.#library.store.known) {
      try {
        for (const [id, resource] of this.#index(uri, schema).byUri) ids.set(id, [...(ids.get(id) ?? []), resource]);
      } catch {
        // A broken document is reported to the schemas that refer to it, not to all.
      }
    }
    return ids;
  }

  #index(uri: string, schema: unknown): SchemaDocument {
    const { indexed } = this.#library;
    let document = indexed.get(uri);
    if (!document || document.schema !== schema) {
      document = indexDocument(schema, uri, this);
      indexed.set(uri, document);
    }
    return document;
  }

  #reach(resource: Resource): Resource {
    this.reached.add(resource.document);
    return resource;
  }
}
