import type { Context, Part, Parts } from "./alternatives.js";
import type { FilledNames } from "./filled.js";
import type { DeclaredIn, RequiredIn, Subschemas, Undeclared, ValuesOf } from "./properties.js";
import type { Value } from "./values.js";

/** The objects that the own keywords of all parts admit. */
export type ObjectOf<List extends Parts> = Members<
  Shape<
    DeclaredIn<List[number]>,
    RequiredIn<List[number]> | FilledIn<List>,
    [ClosedIn<List[number]>] extends [never] ? true : false
  >,
  List
>;

type FilledIn<List extends Parts> = true extends List[number]["context"]["fills"] ? FilledNames<List> : never;

/** Has the keys of the result, each required or optional. */
type Shape<Declared extends PropertyKey, Names extends PropertyKey, Open> = Record<Names, 1> &
  Partial<Record<Exclude<Declared, Names>, 1>> &
  (Open extends true ? Record<string, 1> : [Declared | Names] extends [never] ? Record<string, 1> : unknown);

type Members<Keys, List extends Parts> = Keys extends unknown
  ? {
      [Key in keyof Keys]: string extends Key
        ? AnyMember<List>
        : // If such a property is absent, reading it gives the inherited member.
          [Key, undefined] extends [keyof typeof Object.prototype, Keys[Key]]
          ? unknown
          : Value<{ [Index in keyof List]: Property<List[Index], Key> }>;
    }
  : never;

type ClosedIn<P> =
  P extends Part<infer S>
    ? [Undeclared<S>, keyof Subschemas<S, "properties"> & symbol] extends [false, never]
      ? P
      : never
    : never;

type Property<P, Key> =
  P extends Part<infer S, infer C>
    ? Part<Key extends keyof Subschemas<S, "properties"> ? Subschemas<S, "properties">[Key] : true, C>
    : never;

/** An index signature covers the declared properties too. */
type AnyMember<List> = List extends readonly [Part<infer S, infer C>, ...infer Rest]
  ? undefined extends Undeclared<S>
    ? AnyMember<Rest>
    : EachValue<Undeclared<S> | ValuesOf<Subschemas<S, "properties">>, C>
  : unknown;

type EachValue<S, C extends Context> = S extends unknown ? Value<[Part<S, C>]> : never;
