import { UnresolvedReferenceError } from "../api/errors.js";
import { exceeded, schemaTooDeep } from "../api/limits.js";
import type { Pattern } from "../api/subschema.js";
import { NotFound, type Resource } from "../documents/document.js";
import { isExclusive } from "../documents/index-document.js";
import { isLibrarySchema, notJsonSchema } from "../documents/library-schema.js";
import { schemaError } from "../issues/schema-error.js";
import { fromPointer, toPointer } from "../json/pointer.js";
import { preview } from "../json/text.js";
import { isObject, type Key, own, type Schema, type SchemaObject } from "../json/types.js";
import { displayUri, resolveUri, splitFragment } from "../json/uri.js";
import type { Settings } from "../registry/settings.js";
import { type DynamicScope, DynamicScopes } from "./dynamic-scope.js";
import { markLoops } from "./loops.js";
import { SchemaNode } from "./node.js";
import { Site, type SiteLinker } from "./site.js";
import { weighAndGuard } from "./weight.js";

export interface LinkContext {
  readonly settings: Settings;
  /** The resource with this URI, or what kept it from being found. */
  find(uri: string, from: Resource): Resource | NotFound;
}

/** One resource under one dynamic scope. */
interface Region {
  readonly resource: Resource;
  readonly scope: DynamicScope;
  /** Targets of references by their pointer, and by the text of each static reference written in the region. */
  readonly byPointer: Map<string, SchemaNode>;
  readonly byReference: Map<string, SchemaNode>;
}

function isSchema(value: unknown): value is Schema {
  return typeof value === "boolean" || isObject(value);
}

/** The indexer converts other libraries' schemas, but it looks only where a known keyword declares a subschema. */
function refuseUnconverted(schema: Schema, { node }: Site, path: readonly Key[]): void {
  if (isLibrarySchema(schema)) throw notJsonSchema(schema, node.place(...path), "cannot be converted in this place");
}

/** One pass that builds the tree of all the subschemas that a resource can reach. */
export class Linker implements SiteLinker {
  declare readonly settings: Settings;
  declare readonly root: SchemaNode;
  size = 0;
  declare guarded: boolean;
  readonly asyncSites: Site[] = [];
  readonly placeSites: Site[] = [];
  /** Makes the error for the first reference that led nowhere. A later pass may find more documents. */
  unresolved: (() => Error) | undefined;
  readonly #context: LinkContext;
  readonly #scopes: DynamicScopes;
  readonly #regions = new Map<DynamicScope, Map<Resource, Region>>();
  readonly #patterns = new Map<string, Pattern>();
  readonly #targets: SchemaNode[] = [];
  // A work list instead of recursion, so that a long chain of references cannot overflow the stack.
  readonly #unbuilt: SchemaNode[] = [];
  readonly #unbuiltRegions: Region[] = [];
  #region: Region;
  #done = false;

  constructor(resource: Resource, context: LinkContext, contested: Set<string>) {
    this.settings = context.settings;
    this.#context = context;
    this.#scopes = new DynamicScopes(resource, contested);
    this.#region = this.#enter(this.#scopes.root, resource);
    this.root = this.#target(this.#region, resource.schema, []);
  }

  /** Returns false if the pass learnt something about dynamic anchors and must be redone. */
  link(): boolean {
    for (let node = this.#unbuilt.pop(); node; node = this.#unbuilt.pop()) {
      this.#region = this.#unbuiltRegions.pop() as Region;
      this.#build(node);
    }
    this.#done = true;
    markLoops(this.#targets);
    this.guarded = weighAndGuard(this.root);
    return !this.#scopes.findContested();
  }

  subschema(site: Site, schema: unknown, path: readonly Key[]): SchemaNode {
    if (!isSchema(schema)) {
      throw site.error(`a schema must be an object or a boolean, not ${preview(schema)}`, ...path.slice(1));
    }
    refuseUnconverted(schema, site, path);
    let region = this.#region;
    const embedded = region.resource.embedded?.get(schema);
    if (embedded) region = this.#enter(region.scope, embedded);
    return this.#create(region, schema, site.node, path);
  }

  reference(site: Site, reference: string, dynamic: boolean): SchemaNode {
    const { byReference } = this.#region;
    let target = dynamic ? undefined : byReference.get(reference);
    target ??= this.#follow(site, reference, dynamic);
    if (!dynamic) byReference.set(reference, target);
    target.references++;
    return target;
  }

  pattern(source: string): Pattern {
    const pattern = this.#patterns.get(source) ?? this.settings.regExp(source);
    this.#patterns.set(source, pattern);
    return pattern;
  }

  #build(node: SchemaNode): void {
    const schema = node.schema as SchemaObject;
    const { dialect } = node.resource;
    const { keywords } = dialect;
    const names = isExclusive(schema, dialect) ? [dialect.exclusiveKeyword as string] : Object.keys(schema);
    const sites: Site[] = [];
    for (let index = 0; index < names.length; index++) {
      const name = names[index] as string;
      const info = keywords.get(name);
      if (info === undefined || info.passive === true || schema[name] === undefined) continue;
      const site = new Site(name, schema[name], info, node, this).construct();
      if (info.passive === "inherited" && !site.validatesByField) continue;
      sites.push(site);
      if (info.readsEvaluated) node.readsEvaluated = true;
    }
    if (node.readsEvaluated) sites.sort((a, b) => +a.info.readsEvaluated - +b.info.readsEvaluated);
    node.sites = sites;
  }

  #follow(site: Site, reference: string, dynamic: boolean): SchemaNode {
    const { resource: from, scope } = this.#region;
    const fail = (reason: string, cause?: unknown): SchemaNode => {
      const message = `cannot resolve ${preview(reference)}: ${reason}`;
      this.unresolved ??= () => schemaError(site.node.place(site.keyword), message, cause, UnresolvedReferenceError);
      return new SchemaNode(this.size, true, from, undefined, []);
    };
    const [base, fragment] = splitFragment(reference);
    const uri = resolveUri(base, from.uri);
    const found = uri === from.uri ? from : this.#context.find(uri, from);
    if (found instanceof NotFound) return fail(found.reason, found.cause);

    let resource =
      dynamic && found.dynamicAnchors?.has(fragment) ? this.#scopes.resolve(scope, fragment, found) : found;
    let path = fragment === "" || fragment.startsWith("/") ? fromPointer(fragment) : resource.anchors?.get(fragment);
    const where = displayUri(uri) || "the schema";
    if (!path) return fail(`${where} has no such anchor`);
    let schema: unknown = resource.schema;
    let start = 0;
    for (let index = 0; index < path.length; index++) {
      schema = own(schema, path[index] as Key);
      const embedded: Resource | undefined = resource.embedded?.get(schema);
      if (embedded) [resource, start] = [embedded, index + 1];
    }
    if (!isSchema(schema))
      return fail(`${where} has ${schema === undefined ? "nothing" : "no schema"} at that pointer`);
    refuseUnconverted(schema, site, [site.keyword]);
    if (start > 0) path = path.slice(start);
    return this.#target(this.#enter(scope, resource), schema, path);
  }

  #target(region: Region, schema: Schema, path: readonly Key[]): SchemaNode {
    const pointer = toPointer(path);
    let node = region.byPointer.get(pointer);
    if (!node) {
      node = this.#create(region, schema, undefined, path);
      region.byPointer.set(pointer, node);
      this.#targets.push(node);
    }
    return node;
  }

  #create(region: Region, schema: Schema, parent: SchemaNode | undefined, path: readonly Key[]): SchemaNode {
    if (this.#done) throw new TypeError("A keyword must ask for its subschemas and references in its constructor.");
    const node = new SchemaNode(this.size, schema, region.resource, parent, path);
    const { limits } = this.settings;
    if (++this.size > limits.maxSubschemas) throw exceeded(limits, "maxSubschemas", "The schema is too large");
    if (node.depth > limits.maxSchemaDepth) schemaTooDeep(limits);
    if (typeof schema !== "boolean") {
      this.#unbuilt.push(node);
      this.#unbuiltRegions.push(region);
    }
    return node;
  }

  #enter(outer: DynamicScope, resource: Resource): Region {
    const scope = this.#scopes.extend(outer, resource);
    const regions = this.#regions.get(scope) ?? new Map<Resource, Region>();
    let region = regions.get(resource);
    if (!region) {
      region = { resource, scope, byPointer: new Map(), byReference: new Map() };
      this.#regions.set(scope, regions.set(resource, region));
    }
    return region;
  }
}
