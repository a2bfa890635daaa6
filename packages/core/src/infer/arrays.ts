import type { Context, Fuel, Value } from "./infer.js";
import type { At, IsShortList } from "./literal.js";

/** The arrays that a subschema's own keywords admit. */
export type ArrayOf<S, C extends Context, F extends Fuel> = "prefixItems" extends keyof S
  ? C["drafts"] extends "draft2020"
    ? Tuple<S, At<S, "prefixItems">, At<S, "items">, C, F>
    : "draft2020" extends C["drafts"]
      ? unknown
      : Items<S, At<S, "items">, C, F>
  : Items<S, At<S, "items">, C, F>;

type Items<S, Schema, C extends Context, F extends Fuel> = undefined extends Schema
  ? unknown
  : [Schema] extends [readonly unknown[]]
    ? "draft2020" extends C["drafts"]
      ? unknown
      : Tuple<S, Schema, At<S, "additionalItems">, C, F>
    : Value<Schema, C>[];

type Tuple<S, Leading, Rest, C extends Context, F extends Fuel> =
  IsShortList<Leading> extends true
    ? Leading extends readonly unknown[]
      ? [
          ...RequiredUpTo<{ -readonly [Index in keyof Leading]: Value<Leading[Index], C, F> }, At<S, "minItems">>,
          ...Tail<At<S, "maxItems"> extends Leading["length"] ? false : Rest, C, F>,
        ]
      : never
    : unknown;

type Tail<Schema, C extends Context, F extends Fuel> = [Schema] extends [false] ? [] : Value<Schema, C, F>[];

/** An array may end before its leading subschemas do, unless `minItems` forbids it. */
type RequiredUpTo<List extends unknown[], Count, Done extends unknown[] = []> = List extends [
  infer First,
  ...infer Rest,
]
  ? true extends (Count extends number ? (Done["length"] extends Count ? true : false) : true)
    ? [...Done, ...Partial<List>]
    : RequiredUpTo<Rest, Count, [...Done, First]>
  : Done;
