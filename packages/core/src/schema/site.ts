import type { StandardSchemaV1 } from "@standard-schema/spec";
import { pointerSegment } from "../json/pointer.js";
import { preview, printable } from "../json/text.js";
import { type Key, own, type SchemaObject, type TypeSet } from "../json/types.js";
import { encodeFragment } from "../json/uri.js";
import type { Dialect, Facts, Keyword, KeywordSettings, KeywordSite } from "../plugins/keyword.js";
import type { KeywordInfo } from "../plugins/keyword-info.js";
import { isPromise } from "../plugins/standard-schema.js";
import type { SchemaNode, Step } from "./node.js";
import { type Place, schemaError } from "./schema-error.js";
import type { Pattern, Subschema } from "./subschema.js";

/** What a site asks of the compilation that it is part of. */
export interface SiteHost {
  readonly settings: KeywordSettings;
  /** How many subschemas it holds. */
  readonly size: number;
  subschema(site: Site, schema: unknown, path: readonly Key[]): SchemaNode;
  reference(site: Site, uri: string, dynamic: boolean): SchemaNode;
  pattern(source: string): Pattern;
}

/** Has every member, so that none can come from `Object.prototype`. */
export const NO_FACTS: Facts = {
  types: undefined,
  values: undefined,
  required: undefined,
  properties: undefined,
  propertyRules: undefined,
  items: undefined,
  all: undefined,
  some: undefined,
  one: undefined,
  complete: false,
};

/** Whether the keyword's whole verdict is one about types and in-place subschemas. */
export function isAbsorbable({
  complete,
  values,
  required,
  properties,
  propertyRules,
  items,
  some,
  one,
}: Facts): boolean {
  return complete === true && !(values ?? required ?? properties ?? propertyRules ?? items ?? some ?? one);
}

export function placeOf({ resource, resourcePath }: SchemaNode, path: readonly Key[]): Place {
  const keyword = path[0] as string | undefined;
  return { document: resource.document, path: [...resource.path, ...resourcePath, ...path], keyword };
}

/** A keyword at its place: a `KeywordSite` to its class, and a `Step` to the engines. */
export class Site implements KeywordSite, Step {
  declare readonly keyword: string;
  declare readonly value: unknown;
  declare info: KeywordInfo;
  declare readonly types: TypeSet;
  declare readonly node: SchemaNode;
  declare readonly host: SiteHost;
  declare object: Keyword;
  /** Its subschemas and references are the node's children from `firstChild` up to `endChild`. */
  declare firstChild: number;
  declare endChild: number;
  declare knownFacts: Facts | undefined;
  /** `null` until it is read. */
  declare knownConjuncts: readonly SchemaNode[] | undefined | null;

  constructor(keyword: string, value: unknown, info: KeywordInfo, node: SchemaNode, host: SiteHost) {
    this.keyword = keyword;
    this.value = value;
    this.info = info;
    this.types = info.types;
    this.node = node;
    this.host = host;
    this.object = undefined as never;
    this.firstChild = 0;
    this.endChild = 0;
    this.knownFacts = undefined;
    this.knownConjuncts = null;
  }

  construct(): this {
    const { Class, valueType } = this.info;
    this.firstChild = this.node.children.length;
    const value = valueType ? parseValue(valueType, this.keyword, this.value, this.error.bind(this)) : this.value;
    this.object = new Class(value as never, this);
    this.endChild = this.node.children.length;
    if (typeof this.object.validate !== "function") {
      throw new TypeError(`The keyword "${this.keyword}" must be a class with a validate method.`);
    }
    // As a field, `validate` overrides the meaning that inherited methods describe.
    if (this.object.validate !== Class.prototype.validate) {
      const inherited = Class.prototype.validate !== undefined;
      const emits = Object.hasOwn(this.object, "emit") || (this.info.emits && !inherited);
      this.info = { ...this.info, emits, statesFacts: this.info.statesFacts && !inherited };
    }
    return this;
  }

  get applies(): boolean {
    return this.endChild > this.firstChild;
  }

  get facts(): Facts | undefined {
    if (this.info.statesFacts) this.knownFacts ??= { ...NO_FACTS, ...this.object.facts?.() };
    return this.knownFacts;
  }

  get conjuncts(): readonly SchemaNode[] | undefined {
    if (this.knownConjuncts === null) {
      const { facts = NO_FACTS } = this;
      this.knownConjuncts = facts.types === undefined && isAbsorbable(facts) ? (facts.all as SchemaNode[]) : undefined;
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
    return this.host.settings;
  }

  sibling(keyword: string): KeywordSite | undefined {
    const value = own(this.node.schema, keyword);
    const info = value === undefined ? undefined : this.node.resource.dialect.keywords.get(keyword);
    return info && new Site(keyword, value, info, this.node, this.host);
  }

  subschema(...path: Key[]): Subschema {
    let schema = this.value;
    for (let index = 0; index < path.length; index++) schema = own(schema, path[index] as Key);
    const child = this.host.subschema(
      this,
      schema,
      path.length === 1 ? [this.keyword, path[0] as Key] : [this.keyword, ...path],
    );
    this.node.adopt(child, !this.info.descends);
    return child;
  }

  reference(uri: string, options?: { readonly dynamic?: boolean }): Subschema {
    const target = this.host.reference(this, uri, options?.dynamic === true);
    this.node.adopt(target, !this.info.descends);
    return target;
  }

  pattern(source: string): Pattern {
    try {
      return this.host.pattern(source);
    } catch (cause) {
      const reason = printable(cause instanceof Error ? cause.message : `${cause}`);
      const message = `the pattern ${preview(source)} cannot be used: ${reason}`;
      throw schemaError(placeOf(this.node, [this.keyword]), message, { cause });
    }
  }

  error(message: string, ...path: Key[]): Error {
    return schemaError(placeOf(this.node, [this.keyword, ...path]), message);
  }
}

/** What a keyword's `static value` makes of its value. `error` gets the complaint, and the path inside the value. */
function parseValue(
  type: StandardSchemaV1,
  keyword: string,
  value: unknown,
  error: (message: string, ...path: Key[]) => Error,
): unknown {
  const result = type["~standard"].validate(value);
  if (isPromise(result)) {
    result.then(undefined, Boolean);
    throw new TypeError(`The value type of the keyword "${keyword}" is asynchronous, but compilation is not.`);
  }
  if (!result.issues) return result.value;
  const [{ message = "is not valid", path = [] } = {}] = result.issues;
  throw error(printable(message), ...path.map((step) => (typeof step === "object" ? step.key : step) as Key));
}

/** Throws a `SchemaError` if a keyword's `static value` refuses the value at its place. */
export function checkValue(type: StandardSchemaV1, { document, path }: Place): void {
  const keyword = path.at(-1) as string;
  parseValue(type, keyword, path.reduce(own, document.schema), (message, ...inner) =>
    schemaError({ document, path: [...path, ...inner], keyword }, message),
  );
}
