import {
  type CompiledKeyword,
  type Facts,
  type Introspection,
  own,
  type PropertyRule,
  type Subschema,
  type TypeSet,
  Types,
  typeOf,
} from "@keywright/core/minimal";
import { Union } from "./union.js";

/** The keywords that `coerce` serves. Where one has no complete facts, its `validate` says what it admits. */
const SERVED = ["type", "enum", "const"];

/** A keyword whose facts leave out subschemas, so that it has to be run to see which ones it applies. */
export interface Applicator {
  readonly keyword: CompiledKeyword;
  readonly owner: Part;
  /** The subschemas that the facts leave out. */
  readonly subschemas: ReadonlySet<Subschema>;
}

/** What applies further subschemas to a value, depending on that value. */
export type Choice = Union | Applicator;

export type Convert = (instance: unknown, context: unknown) => unknown;

/** The keyword's `convert` method. One that someone added to `Object.prototype` is none. */
export function converterOf({ object }: CompiledKeyword): Convert | undefined {
  const { convert } = object as { convert?: Convert };
  return typeof convert === "function" && convert !== own(Object.prototype, "convert") ? convert : undefined;
}

/** What one subschema says by itself, read from its keywords' facts. */
export class Part {
  readonly subschema: Subschema;
  /** Whether it is only there to keep the names that it declares from being removed. */
  readonly onlyDeclares: boolean;
  types: TypeSet = Types.any;
  values: ReadonlySet<unknown> | undefined;
  /** Keywords that `coerce` serves, but whose facts do not tell all. */
  readonly served: CompiledKeyword[] = [];
  readonly converters: CompiledKeyword[] = [];
  readonly required: (readonly string[])[] = [];
  readonly properties: ReadonlyMap<string, Subschema>[] = [];
  readonly rules: PropertyRule[] = [];
  readonly prefixes: (readonly Subschema[])[] = [];
  readonly rests: NonNullable<Facts["itemsFrom"]>[] = [];
  /** The subschemas that always apply with it. */
  readonly conjuncts: Subschema[] = [];
  readonly choices: Choice[] = [];
  /** The applicators to children, such as `unevaluatedProperties`. */
  readonly descending: Applicator[] = [];

  constructor(compiled: Introspection, subschema: Subschema, onlyDeclares: boolean) {
    this.subschema = subschema;
    this.onlyDeclares = onlyDeclares;
    for (const keyword of compiled.keywordsOf(subschema)) {
      const stated = this.#readChildren(keyword);
      if (!onlyDeclares) this.#read(keyword, stated);
    }
    if (onlyDeclares) this.conjuncts = [...(subschema.inPlace ?? [])];
  }

  /** Returns the subschemas that the facts apply to children. */
  #readChildren({ facts, types }: CompiledKeyword): Subschema[] {
    if (!facts) return [];
    const { required, properties, propertyRules = [], items } = facts;
    const prefix = own(facts, "prefixItems") as Facts["prefixItems"];
    const rest = items ? { index: 0, subschema: items } : (own(facts, "itemsFrom") as Facts["itemsFrom"]);
    if (types & Types.object) {
      if (required) this.required.push(required);
      if (properties) this.properties.push(properties);
      for (const rule of propertyRules) this.rules.push(Object.assign(Object.create(null), rule));
    }
    if (types & Types.array) {
      if (prefix) this.prefixes.push(prefix);
      if (rest) this.rests.push(rest);
    }
    const ruled = [...propertyRules, ...(rest ? [rest] : [])].map(({ subschema }) => subschema);
    return [...(properties?.values() ?? []), ...(prefix ?? []), ...ruled];
  }

  #read(keyword: CompiledKeyword, children: readonly Subschema[]): void {
    const { facts, subschemas } = keyword;
    const stated = new Set(children);
    if (converterOf(keyword)) this.converters.push(keyword);
    if (facts?.types !== undefined) this.types &= facts.types | ~keyword.types;
    if (facts?.values && keyword.types === Types.any) {
      this.values = new Set(facts.values.filter((value) => this.values?.has(value) ?? true));
      this.types &= facts.values.reduce<TypeSet>((types, value) => types | typeOf(value), 0);
    }
    // A conjunction for some types only is run like a condition.
    for (const conjunct of keyword.types === Types.any ? (facts?.all ?? []) : []) {
      this.conjuncts.push(conjunct);
      stated.add(conjunct);
    }
    let branches = facts?.one ?? facts?.some;
    if (SERVED.includes(keyword.name) && !facts?.complete && !keyword.async) {
      this.served.push(keyword);
      // Draft 3 lists schemas among the types.
      if (subschemas.length > 0) branches ??= subschemas;
    }
    if (branches) this.choices.push(new Union(keyword, branches));
    for (const branch of branches ?? []) stated.add(branch);

    const others = subschemas.filter((subschema) => !stated.has(subschema));
    if (others.length === 0 || keyword.async) return;
    const isInPlace = this.subschema.inPlace?.includes(others[0] as Subschema);
    (isInPlace ? this.choices : this.descending).push({ keyword, owner: this, subschemas: new Set(others) });
  }
}
