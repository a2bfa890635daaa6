// Each rule below may admit more than its keyword does, never less. To ignore a keyword is therefore always safe,
// unless it takes something away from a sibling, as `prefixItems` does from `items`.
import type { ArrayOf } from "./arrays.js";
import type { Draft, DraftNamed, Since4, Since6, Since2019 } from "./drafts.js";
import type { At, HasKnownKeys, IsAny, IsShortList, IsUnion, Writable } from "./literal.js";
import type { ObjectOf } from "./objects.js";

/**
 * A type that holds every value that is valid against a schema literal; `unknown` where that is not certain.
 * `Default` is the draft of a schema without `$schema`.
 */
export type Infer<S, Default extends Draft = "draft2020"> = [S] extends [never]
  ? unknown
  : [Default] extends [never]
    ? unknown
    : Document<S, Default>;

type Document<S, Default> = S extends false
  ? IsAny<S> extends true
    ? unknown
    : never
  : HasKnownKeys<S> extends true
    ? Resource<Omit<S, "$schema" | Identifier>, DraftNamed<At<S, "$schema">, Default>>
    : unknown;

type Resource<Root, Drafts> = [Drafts] extends [never] ? unknown : Value<Root, Context<Root, Drafts>>;

export interface Context<Root = unknown, Drafts = unknown> {
  /** What `#` refers to; `unknown` inside an embedded resource. */
  root: Root;
  drafts: Drafts;
}

type Identifier = "$id" | "id";

/** The instance types. `other` is what JSON cannot hold: a schema that admits it restricts no type. */
interface Kinds {
  null: null;
  boolean: boolean;
  number: number;
  string: string;
  array: unknown[];
  object: { [key: string]: unknown };
  other: unknown;
}
type Kind = keyof Kinds;

/**
 * How many more subschemas may be entered at once. Properties and `items` start afresh, as the type checker looks at
 * them only on demand: that allows recursive schemas, and keeps large ones cheap.
 */
export type Fuel = readonly unknown[];
type Full = [1, 1, 1, 1, 1, 1, 1];

/** The values that a subschema admits. Taking one kind at a time lets a `type` narrow the subschemas beside it. */
export type Value<S, C extends Context, F extends Fuel = Full> = [OfKind<S, "other", C, F>] extends [never]
  ? OfEachKind<S, Exclude<Kind, "other">, C, F>
  : unknown;

type OfEachKind<S, K extends Kind, C extends Context, F extends Fuel> = K extends unknown
  ? Finished<OfKind<S, K, C, F>, K>
  : never;

type Finished<T, K extends Kind> = unknown extends T ? Kinds[K] : K extends "object" ? Flat<T> : T;
type Flat<T> = T extends unknown ? { [Key in keyof T]: T[Key] } : never;

/** The values of one kind that a subschema admits: `unknown` for all, `never` for none. */
type OfKind<S, K extends Kind, C extends Context, F extends Fuel> = F extends readonly [unknown, ...infer Rest]
  ? S extends false
    ? IsAny<S> extends true
      ? unknown
      : never
    : HasKnownKeys<S> extends false
      ? unknown
      : "$schema" extends keyof S
        ? unknown
        : Keywords<S, K, [keyof S & Identifier] extends [never] ? C : Context<unknown, C["drafts"]>, Rest>
  : unknown;

type Keywords<S, K extends Kind, C extends Context, F extends Fuel> = "$ref" extends keyof S
  ? C["drafts"] extends Since2019
    ? Both<OfKind<Target<At<S, "$ref">, C["root"]>, K, C, F>, Siblings<S, K, C, F>>
    : OfKind<Target<At<S, "$ref">, C["root"]>, K, C, F>
  : Siblings<S, K, C, F>;

type Siblings<S, K extends Kind, C extends Context, F extends Fuel> =
  K extends KindsNamed<At<S, "type">>
    ? Both<
        Both<Constants<S, K, C>, K extends "object" ? ObjectOf<S, C> : K extends "array" ? ArrayOf<S, C, F> : unknown>,
        C["drafts"] extends Since4
          ? Both<Both<Some<At<S, "oneOf">, K, C, F>, Some<At<S, "anyOf">, K, C, F>>, All<At<S, "allOf">, K, C, F>>
          : unknown
      >
    : never;

/** A name that is not the specification's is a plugin's, and may admit anything. */
type KindsNamed<Type> = Type extends readonly (infer Name)[] ? KindNamed<Name> : KindNamed<Type>;
type KindNamed<Name> = Name extends "integer" ? "number" : Name extends Exclude<Kind, "other"> ? Name : Kind;

type Constants<S, K extends Kind, C extends Context> = Among<
  At<S, "enum"> extends readonly (infer Member)[] ? Member : unknown,
  K
> &
  (C["drafts"] extends Since6 ? Among<At<S, "const">, K> : unknown);

type Among<Member, K extends Kind> = undefined extends Member
  ? unknown
  : Member extends unknown
    ? KindOf<Member> extends K
      ? Writable<Member>
      : KindOf<Member> extends "other"
        ? unknown
        : never
    : never;

type KindOf<T> = T extends readonly unknown[]
  ? "array"
  : T extends null | boolean | number | string
    ? { [K in Kind]: T extends Kinds[K] ? Exclude<K, "other" | "object"> : never }[Kind]
    : [keyof T] extends [never]
      ? "other"
      : T extends Kinds["object"]
        ? "object"
        : "other";

/** Only the root and its definitions are looked up: a longer pointer might cross into another resource. */
type Target<Reference, Root> = Reference extends "#"
  ? Root
  : Reference extends `#/${infer Keyword extends "$defs" | "definitions"}/${infer Name}`
    ? Name extends `${string}${"/" | "~" | "%"}${string}`
      ? unknown
      : At<At<Root, Keyword>, Name>
    : unknown;

type Some<List, K extends Kind, C extends Context, F extends Fuel> =
  IsShortList<List> extends true ? OfKind<List[number & keyof List], K, C, F> : unknown;

type All<List, K extends Kind, C extends Context, F extends Fuel, SoFar = unknown> =
  IsShortList<List> extends true
    ? List extends readonly [infer First, ...infer Rest]
      ? All<Rest, K, C, F, Both<SoFar, OfKind<First, K, C, F>>>
      : SoFar
    : SoFar;

/** Intersecting two unions of objects multiplies their members, so the second is left out. */
type Both<A, B> = [A, B] extends [object, object] ? ([IsUnion<A>, IsUnion<B>] extends [true, true] ? A : A & B) : A & B;
