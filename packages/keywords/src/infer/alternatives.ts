// `$ref`, `allOf`, `anyOf` and `oneOf` are worked out on the schemas, before any type is built. An intersection of
// the built types would do the same, but makes the checker resolve their members, without end if they are recursive.
import type { Since4, Since2019 } from "./drafts.js";
import type { At, HasKnownKeys, IsAny, IsShortList, IsUnion } from "./literal.js";

export interface Context<Root = unknown, Drafts = unknown, Fills = unknown> {
  /** What `#` refers to; `unknown` inside an embedded resource. */
  root: Root;
  drafts: Drafts;
  /** `true` for the type of a value whose defaults are filled in. */
  fills: Fills;
}

export interface Part<S = unknown, C extends Context = Context> {
  schema: S;
  context: C;
}

/** Subschemas that all apply to one value. */
export type Parts = readonly Part[];

/** Its length is the number of further levels of subschemas that may be entered. */
export type DepthLeft = readonly unknown[];

export type FullDepth = [1, 1, 1, 1, 1, 1, 1];

export type Identifier = "$id" | "id";

/**
 * `Given` with its references and combinators expanded, as a union of lists. A valid value passes every part of at
 * least one list: `{ anyOf: [A, B] }` gives `[A] | [B]`, and `{ allOf: [A, B] }` gives `[A, B]`.
 */
export type Alternatives<Given, D extends DepthLeft, SoFar = []> = Given extends readonly [
  infer First extends Part,
  ...infer Rest,
]
  ? Alternatives<Rest, D, Both<SoFar, Expand<First["schema"], First["context"], D>>>
  : SoFar;

type Expand<S, C extends Context, D extends DepthLeft> = D extends readonly [unknown, ...infer Left]
  ? IsAny<S> extends true
    ? []
    : S extends false
      ? never
      : IsReadable<S> extends true
        ? Keywords<S, Inside<S, C>, Left>
        : []
  : [];

/** A subschema with a `$schema` of its own may give its keywords any meaning. */
export type IsReadable<S> = [HasKnownKeys<S>, keyof S & "$schema"] extends [true, never] ? true : false;

/** The context of a subschema's keywords. */
export type Inside<S, C extends Context> = [keyof S & Identifier] extends [never]
  ? C
  : Context<unknown, C["drafts"], C["fills"]>;

type Keywords<S, C extends Context, D extends DepthLeft> = "$ref" extends keyof S
  ? Both<Expand<Target<At<S, "$ref">, C["root"]>, C, D>, C["drafts"] extends Since2019 ? Siblings<S, C, D> : []>
  : Siblings<S, C, D>;

/** Only the root and its definitions are looked up: a longer pointer might cross into another resource. */
export type Target<Reference, Root> = Reference extends "#"
  ? Root
  : Reference extends `#/${infer Keyword extends "$defs" | "definitions"}/${infer Name}`
    ? Name extends `${string}${"/" | "~" | "%"}${string}`
      ? unknown
      : At<At<Root, Keyword>, Name>
    : unknown;

type OwnKeyword =
  "type" | "enum" | "const" | "properties" | "required" | "additionalProperties" | "prefixItems" | "items";

type Siblings<S, C extends Context, D extends DepthLeft> = Both<
  [keyof S & OwnKeyword] extends [never] ? [] : [Part<S, C>],
  C["drafts"] extends Since4
    ? Both<Both<Some<At<S, "oneOf">, C, D>, Some<At<S, "anyOf">, C, D>>, All<At<S, "allOf">, C, D>>
    : []
>;

type Some<List, C extends Context, D extends DepthLeft> =
  IsShortList<List> extends true ? Expand<List[number & keyof List], C, D> : [];

type All<List, C extends Context, D extends DepthLeft> =
  IsShortList<List> extends true ? Alternatives<{ [Index in keyof List]: Part<List[Index], C> }, D> : [];

/** Leaves `B` out where the result would be too large: two unions multiply. */
type Both<A, B> = [IsUnion<A>, IsUnion<B>] extends [true, true] ? A : Join<A, B>;

type Join<A, B> = A extends Parts ? (B extends Parts ? ("16" extends keyof A ? A : [...A, ...B]) : never) : never;
