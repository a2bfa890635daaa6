import { needsPlugin, UnresolvedReferenceError } from "../api/errors.js";
import type { Limits } from "../api/limits.js";
import { type Place, schemaError } from "../issues/schema-error.js";
import { preview } from "../json/text.js";
import { isObject, own, type SchemaObject } from "../json/types.js";
import { displayUri, UriMap } from "../json/uri.js";
import type { CompilerDialect } from "../registry/dialect.js";
import { dialectKey, missingDraft, Registry } from "../registry/registry.js";
import type { Settings } from "../registry/settings.js";
import { NotFound, type Resource, type SchemaDocument } from "./document.js";
import { expectSame, type IndexContext, indexDocument, sameSchema, type Visitor } from "./index-document.js";
import { type Convert, notJsonSchema } from "./library-schema.js";
import { Retrieval } from "./retrieval.js";
import { givenUri, idOf, type Store } from "./store.js";

const NO_DIALECT = "no dialect is plugged in: add a draft to plugins";

/** What the compilations of one compiler share. */
export interface CompilerState {
  readonly settings: Settings;
  readonly registry: Registry;
  readonly store: Store;
  /** The known, retrieved and built-in documents that have been indexed. */
  readonly indexed: Map<string, SchemaDocument>;
}

/** Finds the documents and dialects that one compilation needs. */
export class Loader implements IndexContext {
  declare readonly limits: Limits;
  declare readonly retrieval: Retrieval;
  /** The document to compile, once it is indexed. */
  document: SchemaDocument | undefined;
  /** The documents reached so far. Their identifiers are visible to each other. */
  readonly reached = new Set<SchemaDocument>();
  readonly #state: CompilerState;
  readonly #convert: Convert | undefined;
  readonly #rootDialect: string | undefined;
  readonly #derived = new Map<string, CompilerDialect>();
  #rootSchema: unknown;
  #knownIds: UriMap<Resource[]> | undefined;

  constructor(state: CompilerState, convert: Convert | undefined, rootDialect: string | undefined) {
    this.#rootDialect = rootDialect;
    this.#convert = convert;
    this.limits = state.settings.limits;
    this.retrieval = new Retrieval(state.store, state.settings);
    this.#state = state;
  }

  /** Indexes the document to compile. */
  root(schema: unknown, uri: string, visitor?: Visitor): SchemaDocument {
    this.#rootSchema = schema;
    this.document ??= indexDocument(schema, uri, this, visitor, this.#rootDialect);
    const { document } = this;
    const { known } = this.#state.store;
    for (const resource of known.size > 0 ? document.resources : []) {
      // Only an identifier can clash with a known schema, not the base URI that the caller gave.
      const other = resource.uri === uri ? undefined : known.get(resource.uri);
      if (other && other.schema !== schema)
        expectSame(other.schema, resource.schema, resource.uri, resource, this.limits);
    }
    return document;
  }

  find(uri: string, from?: Resource): Resource | NotFound {
    const near = from?.document.byUri.get(uri) ?? this.document?.byUri.get(uri);
    if (near) return near;
    const { store, registry, settings } = this.#state;
    const known = store.known.get(uri);
    const given = known ? known.schema : registry.metaSchema(uri);
    if (given !== undefined) {
      const document = this.#index(known?.uri ?? uri, given);
      document.checked ||= !known;
      return this.#reach(document.resources[0] as Resource);
    }
    const embedded = this.#embedded(uri);
    if (embedded) return embedded instanceof NotFound ? embedded : this.#reach(embedded);
    const meant = Registry.isVersionless(uri) && (settings.defaultDialect ?? registry.dialects[0]?.uri);
    if (meant && !Registry.isVersionless(meant)) return this.find(givenUri(meant, "defaultDialect"));
    const retrieved = this.retrieval.get(uri);
    if (!(retrieved instanceof NotFound))
      return this.#reach(this.#index(uri, retrieved.schema).resources[0] as Resource);
    return new NotFound(missingDraft(uri) ?? retrieved.reason, retrieved.cause);
  }

  convertFound(document: unknown, found: Parameters<Convert>[1]): unknown {
    const [first] = found;
    if (first && !this.#convert) throw notJsonSchema(...first, `converting it ${needsPlugin("schemaConversion")}`);
    return this.#convert?.(document, found, this.#state.registry) ?? document;
  }

  registeredDialect(uri: string): CompilerDialect | undefined {
    return this.#state.registry.dialect(uri);
  }

  dialectOf(declared: string | undefined, place: Place, trail: readonly string[] = []): CompilerDialect {
    const { registry, settings } = this.#state;
    const uri = declared === undefined || Registry.isVersionless(declared) ? settings.defaultDialect : declared;
    const dialect =
      uri === undefined ? registry.dialects[0] : (registry.dialect(uri) ?? this.#derived.get(dialectKey(uri)));
    if (dialect) return dialect;
    if (uri === undefined) throw schemaError(place, NO_DIALECT);
    const advice = missingDraft(uri);
    if (advice) throw schemaError(place, advice);

    const [name, metaSchema] = this.#metaSchema(uri, place);
    const outer = own(metaSchema, "$schema");
    const inner = [...trail, dialectKey(uri)];
    const next = typeof outer === "string" ? outer : undefined;
    const base = inner.includes(dialectKey(next ?? settings.defaultDialect ?? ""))
      ? (registry.baseOf(metaSchema) ?? registry.dialects[0])
      : this.dialectOf(next, place, inner);
    if (!base) throw schemaError(place, NO_DIALECT);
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
    const { store, registry, settings } = this.#state;
    const uri = givenUri(declared, "$schema");
    for (const { uri: given, schema } of [...store.known.values(), { uri: undefined, schema: this.#rootSchema }]) {
      const names = [given, idOf(schema, registry)].flatMap((name) => (name ? givenUri(name, "An identifier") : []));
      const name = names.find((name) => dialectKey(name) === dialectKey(uri));
      if (name && isObject(schema)) return [name, schema];
    }
    const builtIn = registry.metaSchema(uri);
    if (builtIn) return [uri, builtIn];
    const found = this.retrieval.get(uri);
    if (!(found instanceof NotFound) && isObject(found.schema)) return [uri, found.schema];
    const { reason, cause } = found instanceof NotFound ? found : new NotFound("it is not an object");
    const what = declared === settings.defaultDialect ? "the defaultDialect" : "the meta-schema";
    const message = `cannot resolve ${what} ${preview(declared)}: ${reason}`;
    throw schemaError(place, message, cause, UnresolvedReferenceError);
  }

  /** The resource with this identifier inside a document that is known or was reached. */
  #embedded(uri: string): Resource | NotFound | undefined {
    this.#knownIds ??= this.#indexKnown();
    const reached = [...this.reached].flatMap((document) => document.byUri.get(uri) ?? []);
    const [first, ...others] = [...reached, ...(this.#knownIds.get(uri) ?? [])];
    const other = others.find(({ schema }) => !sameSchema(schema, first?.schema, this.limits));
    if (!first || !other) return first;
    return new NotFound(
      `it identifies different schemas in ${displayUri(first.document.uri)} and ${displayUri(other.document.uri)}`,
    );
  }

  #indexKnown(): UriMap<Resource[]> {
    const ids = new UriMap<Resource[]>();
    for (const { uri, schema } of this.#state.store.known.values()) {
      try {
        for (const [id, resource] of this.#index(uri, schema).byUri) ids.set(id, [...(ids.get(id) ?? []), resource]);
      } catch {
        // A broken document is reported to the schemas that refer to it, not to all.
      }
    }
    return ids;
  }

  #index(uri: string, schema: unknown): SchemaDocument {
    const { indexed } = this.#state;
    let document = indexed.get(uri);
    if (!document || document.given !== schema) {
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
