import type { ResolvedFormat } from "../api/format.js";
import type { Dialect, Keyword, KeywordSettings, KeywordSite } from "../api/keyword.js";
import type { Pattern, Subschema } from "../api/subschema.js";
import { parseValue } from "../documents/keyword-value.js";
import { schemaError } from "../issues/schema-error.js";
import { pointerSegment } from "../json/pointer.js";
import { preview, reasonOf } from "../json/text.js";
import { type Key, own, type SchemaObject, type TypeSet } from "../json/types.js";
import { encodeFragment } from "../json/uri.js";
import { type KeywordInfo, notKeyword } from "../registry/keyword-info.js";
import { isOnlyTypesAndConjuncts, NO_FACTS, type NodeFacts } from "./facts.js";
import type { SchemaNode } from "./node.js";

/** What a site needs of the linker. */
export interface SiteLinker {
  readonly settings: KeywordSettings;
  /** How many subschemas it holds. */
  readonly size: number;
  /** Whether any of them is guarded. */
  guarded: boolean;
  /** The sites that need the feature for asynchronous checks, and those that need the one for places. */
  readonly asyncSites: Site[];
  readonly placeSites: Site[];
  /** Set by the feature for asynchronous checks: what the format gave for the value, as far as that is known. */
  awaited?(format: ResolvedFormat, value: unknown): unknown;
  subschema(site: Site, schema: unknown, path: readonly Key[]): SchemaNode;
  reference(site: Site, uri: string, dynamic: boolean): SchemaNode;
  pattern(source: string): Pattern;
}

/** A keyword at its place in a schema, with its object. The keyword's class sees it as a `KeywordSite`. */
export class Site implements KeywordSite {
  declare readonly keyword: string;
  declare readonly value: unknown;
  declare info: KeywordInfo;
  /** The JSON types that it applies to. */
  declare readonly types: TypeSet;
  declare readonly node: SchemaNode;
  declare readonly linker: SiteLinker;
  declare object: Keyword;
  /** Its subschemas and references are the node's children from `firstChild` up to `endChild`. */
  declare firstChild: number;
  declare endChild: number;
  declare knownFacts: NodeFacts | undefined;
  /** `null` until it is read. */
  declare knownConjuncts: readonly SchemaNode[] | undefined | null;

  constructor(keyword: string, value: unknown, info: KeywordInfo, node: SchemaNode, linker: SiteLinker) {
    this.keyword = keyword;
    this.value = value;
    this.info = info;
    this.types = info.types;
    this.node = node;
    this.linker = linker;
    this.object = undefined as never;
    this.firstChild = 0;
    this.endChild = 0;
    this.knownFacts = undefined;
    this.knownConjuncts = null;
  }

  construct(): this {
    const { Class, valueType, async, readsPlace } = this.info;
    if (async) this.linker.asyncSites.push(this);
    if (readsPlace) this.linker.placeSites.push(this);
    this.firstChild = this.node.children.length;
    const value = valueType ? parseValue(valueType, this.keyword, this.value, this.error.bind(this)) : this.value;
    this.object = new Class(value as never, this);
    this.endChild = this.node.children.length;
    if (typeof this.object.validate !== "function") throw notKeyword(this.keyword);
    // As a field, `validate` overrides the meaning that inherited methods describe.
    if (this.validatesByField) {
      const inherited = Class.prototype.validate !== undefined;
      const emits = Object.hasOwn(this.object, "emit") || (this.info.emits && !inherited);
      this.info = { ...this.info, emits, statesFacts: this.info.statesFacts && !inherited };
    }
    return this;
  }

  get validatesByField(): boolean {
    return this.object.validate !== this.info.Class.prototype.validate;
  }

  /** Whether it has subschemas or references. */
  get applies(): boolean {
    return this.endChild > this.firstChild;
  }

  get facts(): NodeFacts | undefined {
    if (this.info.statesFacts) this.knownFacts ??= { ...NO_FACTS, ...(this.object.facts?.() as NodeFacts | undefined) };
    return this.knownFacts;
  }

  /** Its subschemas, if it does nothing but apply them in place. */
  get conjuncts(): readonly SchemaNode[] | undefined {
    if (this.knownConjuncts === null) {
      const { facts = NO_FACTS } = this;
      this.knownConjuncts = facts.types === undefined && isOnlyTypesAndConjuncts(facts) ? facts.all : undefined;
    }
    return this.knownConjuncts;
  }

  get schema(): SchemaObject {
    return this.node.schema as SchemaObject;
  }

  get location(): string {
    return this.node.location + encodeFragment(pointerSegment(this.keyword));
  }

  get dialect(): Dialect {
    return this.node.resource.dialect;
  }

  get settings(): KeywordSettings {
    return this.linker.settings;
  }

  sibling(keyword: string): KeywordSite | undefined {
    const value = own(this.node.schema, keyword);
    const info = value === undefined ? undefined : this.node.resource.dialect.keywords.get(keyword);
    return info && new Site(keyword, value, info, this.node, this.linker);
  }

  subschema(...path: Key[]): Subschema {
    let schema = this.value;
    for (let index = 0; index < path.length; index++) schema = own(schema, path[index] as Key);
    return this.expand(schema, path.length === 1 ? [this.keyword, path[0] as Key] : [this.keyword, ...path]);
  }

  expand(schema: unknown, path: readonly Key[] = [this.keyword]): Subschema {
    const child = this.linker.subschema(this, schema, path);
    this.node.addChild(child, !this.info.descends);
    return child;
  }

  reference(uri: string, options?: { readonly dynamic?: boolean }): Subschema {
    const target = this.linker.reference(this, uri, options?.dynamic === true);
    this.node.addChild(target, !this.info.descends);
    return target;
  }

  pattern(source: string): Pattern {
    try {
      return this.linker.pattern(source);
    } catch (cause) {
      const message = `the pattern ${preview(source)} cannot be used: ${reasonOf(cause)}`;
      throw schemaError(this.node.place(this.keyword), message, cause);
    }
  }

  awaitFormat(format: ResolvedFormat): ResolvedFormat {
    this.linker.asyncSites.push(this);
    return { ...format, test: (value) => this.linker.awaited?.(format, value) };
  }

  error(message: string, ...path: Key[]): Error {
    return schemaError(this.node.place(this.keyword, ...path), message);
  }
}
