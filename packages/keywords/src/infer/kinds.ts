// What `type`, `enum` and `const` admit.
import type { Part } from "./alternatives.js";
import type { Since6 } from "./drafts.js";
import type { At, IsAny, Writable } from "./literal.js";

export interface Primitives {
  null: null;
  boolean: boolean;
  number: number;
  string: string;
}

/** The instance types, and `other` for what JSON cannot hold: a schema that admits that restricts no type. */
type Kind = keyof Primitives | "array" | "object" | "other";

export type KindsOf<List, SoFar = Kind> = List extends readonly [infer First extends Part, ...infer Rest]
  ? KindsOf<Rest, SoFar & KindsNamed<At<First["schema"], "type">>>
  : SoFar;

/** A name that is not the specification's is a plugin's, and may admit anything. */
type KindsNamed<Type> = Type extends readonly (infer Name)[] ? KindNamed<Name> : KindNamed<Type>;
type KindNamed<Name> = Name extends "integer" ? "number" : Name extends Exclude<Kind, "other"> ? Name : Kind;

/** The values of one kind that `enum` and `const` admit; `unknown` if they admit all. */
export type Constants<List, K, SoFar = unknown> = List extends readonly [Part<infer S, infer C>, ...infer Rest]
  ? Constants<
      Rest,
      K,
      SoFar & Among<MemberOf<At<S, "enum">>, K> & (C["drafts"] extends Since6 ? Among<At<S, "const">, K> : unknown)
    >
  : SoFar;

type MemberOf<List> = List extends readonly (infer Member)[]
  ? IsAny<Member> extends true
    ? unknown
    : Member
  : unknown;

type Among<Member, K> = Member extends unknown
  ? KindOf<Member> extends "other"
    ? unknown
    : KindOf<Member> extends K
      ? Writable<Member>
      : never
  : never;

export type KindOf<T> = T extends Primitives[keyof Primitives]
  ? { [K in keyof Primitives]: T extends Primitives[K] ? K : never }[keyof Primitives]
  : T extends readonly unknown[]
    ? "array"
    : [keyof T] extends [never]
      ? "other"
      : T extends { [key: string]: unknown }
        ? "object"
        : "other";
