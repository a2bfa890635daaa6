import type { Context, Fuel, Part } from "./alternatives.js";
import type { Since2020 } from "./drafts.js";
import type { At, IsShortList } from "./literal.js";
import type { Value } from "./values.js";

/** The arrays that the first part which describes items admits. */
export type ArrayOf<List, F extends Fuel> = List extends readonly [Part<infer S, infer C>, ...infer Rest]
  ? "prefixItems" extends keyof S
    ? Prefixed<S, C, F>
    : "items" extends keyof S
      ? Items<S, At<S, "items">, C, F>
      : ArrayOf<Rest, F>
  : unknown[];

type MayHavePrefixItems<C extends Context> = [C["drafts"] & Since2020] extends [never] ? false : true;

type Prefixed<S, C extends Context, F extends Fuel> = C["drafts"] extends Since2020
  ? Tuple<S, At<S, "prefixItems">, At<S, "items">, C, F>
  : MayHavePrefixItems<C> extends true
    ? unknown[]
    : Items<S, At<S, "items">, C, F>;

type Items<S, Schema, C extends Context, F extends Fuel> = [Schema] extends [readonly unknown[]]
  ? MayHavePrefixItems<C> extends true
    ? unknown[]
    : Tuple<S, Schema, At<S, "additionalItems">, C, F>
  : Value<[Part<Schema, C>]>[];

type Tuple<S, Leading, Rest, C extends Context, F extends Fuel> =
  IsShortList<Leading> extends true
    ? Leading extends readonly unknown[]
      ? [
          ...RequiredUpTo<
            { -readonly [Index in keyof Leading]: Value<[Part<Leading[Index], C>], F> },
            At<S, "minItems">
          >,
          ...Tail<At<S, "maxItems"> extends Leading["length"] ? false : Rest, C, F>,
        ]
      : never
    : unknown[];

type Tail<Schema, C extends Context, F extends Fuel> = [Schema] extends [false] ? [] : Value<[Part<Schema, C>], F>[];

/** An array may end before its leading subschemas do, unless `minItems` forbids it. */
type RequiredUpTo<List extends unknown[], Count, Done extends unknown[] = []> = List extends [
  infer First,
  ...infer Rest,
]
  ? true extends (Count extends number ? (Done["length"] extends Count ? true : false) : true)
    ? [...Done, ...Partial<List>]
    : RequiredUpTo<Rest, Count, [...Done, First]>
  : Done;
