import type { Alternatives, DepthLeft, Part, Parts } from "./alternatives.js";
import type { ArrayOf } from "./arrays.js";
import type { Since6 } from "./drafts.js";
import type { At, IsAny, Writable } from "./literal.js";
import type { ObjectOf } from "./objects.js";

interface Primitives {
  null: null;
  boolean: boolean;
  number: number;
  string: string;
}

/** The instance types, and `other` for what JSON cannot hold: a schema that admits that restricts no type. */
type Kind = keyof Primitives | "array" | "object" | "other";

/**
 * The values that are valid against all the given subschemas. Properties and `items` start again at the full
 * depth, as the checker looks at them only on demand. That allows recursive schemas, and keeps large ones cheap.
 */
export type Value<Given, D extends DepthLeft = [1, 1, 1, 1, 1, 1, 1]> = D extends readonly [unknown, ...infer Left]
  ? OfParts<Alternatives<Given, D>, Left>
  : unknown;

type OfParts<List, D extends DepthLeft> = List extends Parts ? OfKind<KindsOf<List>, List, D> : never;

type OfKind<K, List extends Parts, D extends DepthLeft> = K extends keyof Primitives
  ? Primitives[K] & Constants<List, K>
  : unknown extends Constants<List, K>
    ? K extends "object"
      ? ObjectOf<List>
      : K extends "array"
        ? ArrayOf<List, D>
        : unknown
    : Constants<List, K>;

type KindsOf<List, SoFar = Kind> = List extends readonly [infer First extends Part, ...infer Rest]
  ? KindsOf<Rest, SoFar & KindsNamed<At<First["schema"], "type">>>
  : SoFar;

/** A name that is not the specification's is a plugin's, and may admit anything. */
type KindsNamed<Type> = Type extends readonly (infer Name)[] ? KindNamed<Name> : KindNamed<Type>;
type KindNamed<Name> = Name extends "integer" ? "number" : Name extends Exclude<Kind, "other"> ? Name : Kind;

/** The values of one kind that `enum` and `const` admit; `unknown` if they admit all. */
type Constants<List, K, SoFar = unknown> = List extends readonly [Part<infer S, infer C>, ...infer Rest]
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

type KindOf<T> = T extends Primitives[keyof Primitives]
  ? { [K in keyof Primitives]: T extends Primitives[K] ? K : never }[keyof Primitives]
  : T extends readonly unknown[]
    ? "array"
    : [keyof T] extends [never]
      ? "other"
      : T extends { [key: string]: unknown }
        ? "object"
        : "other";
