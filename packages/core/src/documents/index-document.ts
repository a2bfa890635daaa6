import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { Identifiers } from "../api/definitions.js";
import type { SubschemaLayout } from "../api/keyword.js";
import { exceeded, type Limits, schemaTooDeep } from "../api/limits.js";
import { type Place, schemaError } from "../issues/schema-error.js";
import { equal } from "../json/equal.js";
import { preview } from "../json/text.js";
import { isObject, type Key, own, type Schema, type SchemaObject } from "../json/types.js";
import { ANONYMOUS, displayUri, resolveUri, splitFragment, UriMap, uriKey } from "../json/uri.js";
import type { CompilerDialect } from "../registry/dialect.js";
import type { Resource, SchemaDocument } from "./document.js";
import { checkValue } from "./keyword-value.js";
import { isLibrarySchema } from "./library-schema.js";

export interface IndexContext {
  readonly limits: Limits;
  /** The dialect that a `$schema` names; the default one for `undefined`. */
  dialectOf(uri: string | undefined, place: Place): CompilerDialect;
  /** The same without loading anything, where that is possible. */
  registeredDialect(uri: string): CompilerDialect | undefined;
  /** The document, with JSON Schemas in the place of these schemas of other libraries. */
  convertFound(document: unknown, found: readonly [StandardSchemaV1, Place][]): unknown;
}

export type Visitor = (schema: Schema, path: readonly Key[], resource: Resource) => void;

export function sameSchema(a: unknown, b: unknown, limits: Limits): boolean {
  return a === b || equal(a, b, 2 * limits.maxSchemaDepth, () => schemaTooDeep(limits));
}

/** Throws unless two schemas that have one identifier are the same. */
export function expectSame(earlier: unknown, schema: unknown, name: string, place: Place, limits: Limits): void {
  if (sameSchema(earlier, schema, limits)) return;
  throw schemaError(place, `${preview(displayUri(name))} already identifies a different schema`);
}

/** Finds a document's resources and anchors, looking only where keywords declare subschemas. */
class Indexer {
  declare readonly document: SchemaDocument;
  /** The schemas of other libraries that it met, and did not enter. */
  readonly unconverted: [StandardSchemaV1, Place][] = [];
  readonly #context: IndexContext;
  readonly #visitor: Visitor | undefined;
  readonly #path: Key[] = [];
  #count = 0;

  constructor(given: unknown, schema: unknown, uri: string, context: IndexContext, visitor?: Visitor) {
    this.document = {
      uri,
      given,
      schema,
      resources: [],
      byUri: new UriMap(),
      typedValues: [],
      pluginSchemas: [],
      checked: false,
    };
    this.#context = context;
    this.#visitor = visitor;
  }

  root(forcedDialect: string | undefined): void {
    const { schema, uri } = this.document;
    if (this.#defers(schema)) return;
    if (!isObject(schema) && typeof schema !== "boolean") {
      throw schemaError(this.#place(), `a schema must be an object or a boolean, not ${preview(schema)}`);
    }
    const declared = forcedDialect ?? own(schema, "$schema");
    const dialect = this.#context.dialectOf(
      typeof declared === "string" ? declared : undefined,
      this.#place("$schema"),
    );
    const names = dialect.identify(isObject(schema) ? schema : {});
    const [written] = splitFragment(typeof names.id === "string" ? names.id : "");
    // A known schema is stored under its relative identifier, which must not be resolved against itself.
    const id = resolveUri(written, ANONYMOUS) === uri ? uri : resolveUri(written, uri);
    // An identifier beside an exclusive keyword is ignored, unless the root would be left without any base URI.
    const ignored = uri !== ANONYMOUS && isExclusive(schema, dialect);
    const resource = this.#addResource(ignored ? uri : id, schema, dialect);
    this.document.byUri.set(uri, resource).set(id, resource);
    this.#addAnchors(names, schema, resource);
    this.#descend(schema, resource, 0);
  }

  #visit(schema: unknown, parent: Resource, depth: number, fromPlugin: boolean): void {
    if (this.#defers(schema)) return;
    if (!isObject(schema)) {
      if (typeof schema === "boolean") this.#visitor?.(schema, this.#path, parent);
      return;
    }
    const { limits } = this.#context;
    if (depth > limits.maxSchemaDepth) schemaTooDeep(limits);
    if (++this.#count > limits.maxSubschemas) throw exceeded(limits, "maxSubschemas", "The schema is too large");
    let identified = schema.$schema !== undefined;
    for (const keyword of parent.dialect.definition.identifiers) identified ||= keyword in schema;
    const resource = identified ? this.#identify(schema, parent) : parent;
    const { dialect } = resource;
    if (fromPlugin && dialect === parent.dialect)
      this.document.pluginSchemas.push({ schema, dialect, path: [...this.#path] });
    this.#descend(schema, resource, depth);
  }

  #defers(schema: unknown): boolean {
    if (!isLibrarySchema(schema)) return false;
    this.unconverted.push([schema, this.#place()]);
    return true;
  }

  #descend(schema: Schema, resource: Resource, depth: number): void {
    this.#visitor?.(schema, this.#path, resource);
    if (typeof schema === "boolean") return;
    const { keywords } = resource.dialect;
    for (const keyword of Object.keys(schema)) {
      const info = keywords.get(keyword);
      if (info === undefined || schema[keyword] === undefined) continue;
      if (info.valueType) {
        // A function that finds subschemas may count on the value's type, so that check cannot wait.
        if (typeof info.subschemas === "function") checkValue(info.valueType, this.#place(keyword));
        else this.document.typedValues.push({ type: info.valueType, path: [...this.#path, keyword] });
      }
      if (info.subschemas === undefined) continue;
      this.#path.push(keyword);
      this.#visitValue(schema[keyword], info.subschemas, resource, depth + 1, info.fromPlugin);
      this.#path.pop();
    }
  }

  #visitValue(value: unknown, layout: SubschemaLayout, resource: Resource, depth: number, fromPlugin: boolean): void {
    const path = this.#path;
    if (typeof layout === "function") {
      for (const inner of layout(value)) {
        path.push(...inner);
        this.#visit(inner.reduce(own, value), resource, depth, fromPlugin);
        path.length -= inner.length;
      }
    } else if (Array.isArray(value) || (layout === "map" && isObject(value))) {
      for (const key of Array.isArray(value) ? value.keys() : Object.keys(value)) {
        path.push(key);
        this.#visit((value as Record<Key, unknown>)[key], resource, depth, fromPlugin);
        path.pop();
      }
    } else {
      this.#visit(value, resource, depth, fromPlugin);
    }
  }

  /** Returns the resource that the subschema belongs to: a new one if it has a URI of its own. */
  #identify(schema: SchemaObject, parent: Resource): Resource {
    const namesIn = (dialect: CompilerDialect): Identifiers =>
      dialect.identify(isExclusive(schema, dialect) ? {} : schema);
    const declared = own(schema, "$schema");
    const switches = typeof declared === "string";
    let names = namesIn(parent.dialect);
    const id =
      names.id ?? (switches ? namesIn(this.#context.registeredDialect(declared) ?? parent.dialect).id : undefined);
    let resource = parent;
    if (typeof id === "string") {
      const [reference, fragment] = splitFragment(id);
      // Generators write a subschema's own pointer as its identifier; that names nothing new.
      const uri = reference && !fragment.startsWith("/") ? resolveUri(reference, parent.uri) : undefined;
      if (uri && !(fragment && uriKey(uri) === uriKey(parent.uri))) {
        const dialect = switches ? this.#context.dialectOf(declared, this.#place("$schema")) : parent.dialect;
        resource = this.#addResource(uri, schema, dialect);
        parent.embedded ??= new Map();
        parent.embedded.set(schema, resource);
        names = namesIn(dialect);
      }
    }
    this.#addAnchors(names, schema, resource);
    return resource;
  }

  #addResource(uri: string, schema: Schema, dialect: CompilerDialect): Resource {
    const { document } = this;
    const path = [...this.#path];
    const resource: Resource = {
      uri,
      schema,
      dialect,
      document,
      path,
      anchors: undefined,
      dynamicAnchors: undefined,
      embedded: undefined,
    };
    const earlier = document.byUri.get(uri);
    if (earlier) this.#expectSame(earlier.schema, schema, uri);
    else document.byUri.set(uri, resource);
    document.resources.push(resource);
    return resource;
  }

  #addAnchors({ id, anchor, dynamicAnchor }: Identifiers, schema: Schema, resource: Resource): void {
    for (const name of [typeof id === "string" && splitFragment(id)[1], anchor, dynamicAnchor]) {
      if (typeof name !== "string" || name === "" || name.startsWith("/")) continue;
      resource.anchors ??= new Map();
      const earlier = resource.anchors.get(name);
      if (earlier) this.#expectSame(earlier.reduce(own, resource.schema), schema, `#${name}`);
      else resource.anchors.set(name, this.#path.slice(resource.path.length));
    }
    if (typeof dynamicAnchor === "string" && (dynamicAnchor !== "" || schema === resource.schema)) {
      resource.dynamicAnchors ??= new Set();
      resource.dynamicAnchors.add(dynamicAnchor);
    }
  }

  #expectSame(earlier: unknown, schema: Schema, name: string): void {
    expectSame(earlier, schema, name, this.#place(), this.#context.limits);
  }

  #place(...path: Key[]): Place {
    return { document: this.document, path: [...this.#path, ...path] };
  }
}

export function isExclusive(schema: Schema, { exclusiveKeyword }: CompilerDialect): boolean {
  return exclusiveKeyword !== undefined && typeof own(schema, exclusiveKeyword) === "string";
}

export function indexDocument(
  given: unknown,
  uri: string,
  context: IndexContext,
  visitor?: Visitor,
  forcedDialect?: string,
): SchemaDocument {
  let indexer = new Indexer(given, given, uri, context);
  indexer.root(forcedDialect);
  const { unconverted } = indexer;
  if (unconverted.length === 0 && !visitor) return indexer.document;
  indexer = new Indexer(given, context.convertFound(given, unconverted), uri, context, visitor);
  indexer.root(forcedDialect);
  return indexer.document;
}
