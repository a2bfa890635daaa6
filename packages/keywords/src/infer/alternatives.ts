// `$ref`, `allOf`, `anyOf` and `oneOf` are worked out on the schemas, before any type is built. An intersection of
// the built types would do the same, but makes the checker resolve their members, without end if they are recursive.
import type { Since4, Since2019 } from "./drafts.js";
import type { At, HasKnownKeys, IsAny, IsShortList, IsUnion } from "./literal.js";

export interface Context<Root = unknown, Drafts = unknown> {
  /** What `#` refers to; `unknown` inside an embedded resource. */
  root: Root;
  drafts: Drafts;
}

export interface Part<S = unknown, C extends Context = Context> {
  schema: S;
  context: C;
}

/** Subschemas that all apply to one value. */
export type Parts = readonly Part[];

/** Has an item for each further level of subschemas that may be entered. */
export type Fuel = readonly unknown[];

export type Identifier = "$id" | "id";

/** A union of lists: a value that is valid against all `Given` passes the own keywords of every part of one list. */
export type Alternatives<Given, F extends Fuel, SoFar = []> = Given extends readonly [
  infer First extends Part,
  ...infer Rest,
]
  ? Alternatives<Rest, F, Both<SoFar, Expand<First["schema"], First["context"], F>>>
  : SoFar;

type Expand<S, C extends Context, F extends Fuel> = F extends readonly [unknown, ...infer Left]
  ? IsAny<S> extends true
    ? []
    : S extends false
      ? never
      : [HasKnownKeys<S>, keyof S & "$schema"] extends [true, never]
        ? Keywords<S, [keyof S & Identifier] extends [never] ? C : Context<unknown, C["drafts"]>, Left>
        : []
  : [];

type Keywords<S, C extends Context, F extends Fuel> = "$ref" extends keyof S
  ? Both<Expand<Target<At<S, "$ref">, C["root"]>, C, F>, C["drafts"] extends Since2019 ? Siblings<S, C, F> : []>
  : Siblings<S, C, F>;

/** Only the root and its definitions are looked up: a longer pointer might cross into another resource. */
type Target<Reference, Root> = Reference extends "#"
  ? Root
  : Reference extends `#/${infer Keyword extends "$defs" | "definitions"}/${infer Name}`
    ? Name extends `${string}${"/" | "~" | "%"}${string}`
      ? unknown
      : At<At<Root, Keyword>, Name>
    : unknown;

type OwnKeyword =
  "type" | "enum" | "const" | "properties" | "required" | "additionalProperties" | "prefixItems" | "items";

type Siblings<S, C extends Context, F extends Fuel> = Both<
  [keyof S & OwnKeyword] extends [never] ? [] : [Part<S, C>],
  C["drafts"] extends Since4
    ? Both<Both<Some<At<S, "oneOf">, C, F>, Some<At<S, "anyOf">, C, F>>, All<At<S, "allOf">, C, F>>
    : []
>;

type Some<List, C extends Context, F extends Fuel> =
  IsShortList<List> extends true ? Expand<List[number & keyof List], C, F> : [];

type All<List, C extends Context, F extends Fuel> =
  IsShortList<List> extends true ? Alternatives<{ [Index in keyof List]: Part<List[Index], C> }, F> : [];

/** Leaves `B` out where the result would be too large: two unions multiply. */
type Both<A, B> = [IsUnion<A>, IsUnion<B>] extends [true, true] ? A : Join<A, B>;

type Join<A, B> = A extends Parts ? (B extends Parts ? ("16" extends keyof A ? A : [...A, ...B]) : never) : never;
