// The subschemas and defaults of one property or item. `K` is the kind of its parent: "object" or "array".
import type { Part } from "./alternatives.js";
import type { DefaultsOf } from "./defaults.js";
import type { Since2020 } from "./drafts.js";
import type { At } from "./literal.js";
import type { Subschemas, Undeclared } from "./properties.js";

/** The subschemas that a part gives by name or by position to some members, and those for the others. */
type Layout<P, K> =
  P extends Part<infer S, infer C>
    ? K extends "object"
      ? { named: Subschemas<S, "properties">; others: Undeclared<S> }
      : C["drafts"] extends Since2020
        ? ItemLayout<At<S, "prefixItems">, At<S, "items">, At<S, "items">>
        : ItemLayout<At<S, "items">, At<S, "additionalItems">, At<S, "items">>
    : never;

type ItemLayout<Leading, Rest, Each> = Leading extends readonly unknown[]
  ? { named: Pick<Leading, keyof Leading & `${number}`>; others: Rest }
  : { named: unknown; others: Each };

export type NamedKeys<P, K> = P extends unknown ? keyof Layout<P, K>["named"] : never;

type MemberPart<P, K, Key> =
  P extends Part<unknown, infer C>
    ? Part<Key extends keyof Layout<P, K>["named"] ? Layout<P, K>["named"][Key] : Layout<P, K>["others"], C>
    : never;

/** The subschemas that apply to one member. */
export type MemberParts<List, K, Key> = { [Index in keyof List]: MemberPart<List[Index], K, Key> };

/** The defaults that the parts `P` give to one member. */
export type DefaultsAt<P, K, Key> = P extends unknown
  ? Key extends NamedKeys<P, K>
    ? DefaultsOf<MemberPart<P, K, Key>>
    : never
  : never;
