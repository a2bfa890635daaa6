// A parser passes over a default that its schema rejects, or that would contain itself without end. To tell, a default
// is compared with the schema, not with the inferred type, which would depend on the answer if the schema is recursive.
import type { Alternatives, DepthLeft, FullDepth, Part, Parts } from "./alternatives.js";
import type { Constants, KindOf, KindsOf } from "./kinds.js";
import type { At, Writable } from "./literal.js";
import type { DefaultsAt, MemberParts, NamedKeys } from "./members.js";
import type { RequiredIn } from "./properties.js";

/** Whether each of the `Defaults`, with the defaults inside it, ends and passes the subschemas `Given`. */
export type AreUsable<Defaults, Given> = AllPass<Trial<Defaults, Given>, FullDepth>;

/** A value that is still to be compared with its subschemas. */
interface Trial<V, Given> {
  value: V;
  given: Given;
}

/** Goes down a level at a time, which keeps the checker's stack low. `false` among the trials is one that failed. */
type AllPass<Trials, D extends DepthLeft> = [Trials] extends [never]
  ? true
  : false extends Trials
    ? false
    : D extends readonly [unknown, ...infer Left]
      ? AllPass<NextLevel<Trials>, Left>
      : false;

type NextLevel<T> = T extends Trial<infer V, infer Given> ? (undefined extends V ? false : Try<V, Given>) : never;

type Try<V, Given> = V extends unknown ? TryMembers<V, Matching<V, Admitting<V, Given>>> : never;

/** Any alternative that is left may be the one that wins, so the members must pass in all. */
type TryMembers<V, Lists> = [Lists] extends [never] ? false : V extends object ? MemberTrials<V, Lists> : never;

/** `KindOf` takes `{}` for a type that says nothing. As a default, it is the empty object. */
type KindOfDefault<V> = V extends readonly unknown[] ? "array" : V extends object ? "object" : KindOf<V>;

/** The alternatives that admit `V`, not looking at its members. */
type Admitting<V, Given, List = Alternatives<Given, FullDepth>> = List extends Parts
  ? [KindOfDefault<V>, Writable<V>, TooShort<V, List[number]>] extends [
      KindsOf<List>,
      Constants<List, KindOfDefault<V>>,
      never,
    ]
    ? List
    : never
  : never;

/** The parts whose minimum length `V` fails for being empty. */
type TooShort<V, P> =
  P extends Part<infer S>
    ? (V extends "" ? At<S, "minLength"> : V extends readonly [] ? At<S, "minItems"> : 0) extends 0 | undefined
      ? never
      : P
    : never;

/** The alternatives whose required properties and tags fit `V`. */
type Matching<V, List> = List extends Parts
  ? V extends object
    ? [Missing<V, List> | Refused<V, List>] extends [never]
      ? List
      : never
    : List
  : never;

type RequiredOf<V, List extends Parts> = V extends readonly unknown[] ? never : RequiredIn<List[number]>;

type Missing<V, List extends Parts, Key = Exclude<RequiredOf<V, List>, KeysOf<V>>> = Key extends unknown
  ? [DefaultsAt<List[number], "object", Key>] extends [never]
    ? Key
    : never
  : never;

type Refused<V, List, Key = KeysOf<V>> = Key extends keyof V
  ? [Admitting<V[Key], MemberParts<List, KindOfDefault<V>, Key>>] extends [never]
    ? Key
    : never
  : never;

type KeysOf<V> = V extends readonly unknown[] ? (number extends V["length"] ? number : keyof V & `${number}`) : keyof V;

type MemberTrials<V, List> = List extends Parts
  ? MemberTrial<V, List, KindOfDefault<V>, KeysOf<V> | NamedKeys<List[number], KindOfDefault<V>>>
  : never;

/** The default of an absent member matters if the member is required, or if it may lead to further defaults. */
type MemberTrial<V, List extends Parts, K, Key> = Key extends keyof V
  ? Trial<V[Key], MemberParts<List, K, Key>>
  : Extract<DefaultsAt<List[number], K, Key>, Key extends RequiredOf<V, List> ? unknown : object> extends infer Default
    ? Default extends unknown
      ? Trial<Default, MemberParts<List, K, Key>>
      : never
    : never;
