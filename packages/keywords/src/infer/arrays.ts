import type { Context, DepthLeft, Part } from "./alternatives.js";
import type { Since2020 } from "./drafts.js";
import type { FilledLength } from "./filled.js";
import type { At, IsShortList } from "./literal.js";
import type { Value } from "./values.js";

/** The arrays that the first part which describes items admits. */
export type ArrayOf<List, D extends DepthLeft> = List extends readonly [Part<infer S, infer C>, ...infer Rest]
  ? "prefixItems" extends keyof S
    ? Prefixed<S, C, D>
    : "items" extends keyof S
      ? Items<S, At<S, "items">, C, D>
      : ArrayOf<Rest, D>
  : unknown[];

type MayHavePrefixItems<C extends Context> = [C["drafts"] & Since2020] extends [never] ? false : true;

type Prefixed<S, C extends Context, D extends DepthLeft> = C["drafts"] extends Since2020
  ? Tuple<S, At<S, "prefixItems">, At<S, "items">, C, D>
  : MayHavePrefixItems<C> extends true
    ? unknown[]
    : Items<S, At<S, "items">, C, D>;

type Items<S, Schema, C extends Context, D extends DepthLeft> = [Schema] extends [readonly unknown[]]
  ? MayHavePrefixItems<C> extends true
    ? unknown[]
    : Tuple<S, Schema, At<S, "additionalItems">, C, D>
  : Value<[Part<Schema, C>]>[];

type Tuple<S, Leading, Rest, C extends Context, D extends DepthLeft> =
  IsShortList<Leading> extends true
    ? Leading extends readonly unknown[]
      ? [
          ...RequiredUpTo<
            { -readonly [Index in keyof Leading]: Value<[Part<Leading[Index], C>], D> },
            C["fills"] extends true ? FilledLength<S, Leading, C> : At<S, "minItems">
          >,
          ...Tail<At<S, "maxItems"> extends Leading["length"] ? false : Rest, C, D>,
        ]
      : never
    : unknown[];

type Tail<Schema, C extends Context, D extends DepthLeft> = [Schema] extends [false]
  ? []
  : Value<[Part<Schema, C>], D>[];

/** An array may end before its leading subschemas do, unless `minItems` forbids it. */
type RequiredUpTo<List extends unknown[], Count, Done extends unknown[] = []> = List extends [
  infer First,
  ...infer Rest,
]
  ? true extends (Count extends number ? (Done["length"] extends Count ? true : false) : true)
    ? [...Done, ...Partial<List>]
    : RequiredUpTo<Rest, Count, [...Done, First]>
  : Done;
