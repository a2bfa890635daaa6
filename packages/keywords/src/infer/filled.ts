// Which properties and items a parser fills. In doubt one is left out, and so stays optional.
import type { Context, DepthLeft, FullDepth, Part, Parts } from "./alternatives.js";
import type { DefaultsOf } from "./defaults.js";
import type { At, NamesIn } from "./literal.js";
import type { DefaultsAt, MemberParts } from "./members.js";
import type { DeclaredIn, Subschemas } from "./properties.js";
import type { AreUsable } from "./usable-defaults.js";

/** The names of the properties that get a default. */
export type FilledNames<
  List extends Parts,
  Key = Exclude<DeclaredIn<List[number]>, Conditional<List[number]["schema"], FullDepth>>,
> = Key extends PropertyKey
  ? [DefaultsAt<List[number], "object", Key>] extends [never]
    ? never
    : AreUsable<DefaultsAt<List[number], "object", Key>, MemberParts<List, "object", Key>> extends true
      ? Key
      : never
  : never;

/** The names of the properties whose default may be invalid, depending on the rest of the object. */
type Conditional<S, D extends DepthLeft> = S extends object
  ? D extends readonly [unknown, ...infer Left]
    ?
        | ("maxProperties" extends keyof S ? PropertyKey : never)
        | KeysOfEach<At<S, "dependencies" | "dependentRequired" | "dependentSchemas">>
        | NamesIn<At<At<S, "not">, "required">>
        | Mentioned<At<S, "then" | "else" | "not">, Left>
        | (At<S, "allOf"> extends readonly (infer Member)[] ? Conditional<Member, Left> : never)
    : never
  : never;

type Mentioned<S, D extends DepthLeft> = S extends object
  ? keyof Subschemas<S, "properties"> | Conditional<S, D>
  : never;

type KeysOfEach<Map> = Map extends object ? keyof Map : never;

/** How many leading items a tuple has at least: those that `minItems` demands, then those that get a default. */
export type FilledLength<S, Leading, C extends Context> = Count<Leading, At<S, "minItems">, At<S, "maxItems">, C>;

type Count<Leading, Min, Max, C extends Context, Done extends unknown[] = []> = Leading extends readonly [
  infer First,
  ...infer Rest,
]
  ? true extends (Min extends number ? (Done["length"] extends Min ? true : false) : true)
    ? [Extract<Done["length"], Max>, GetsDefault<Part<First, C>>] extends [never, true]
      ? Count<Rest, undefined, Max, C, [...Done, 1]>
      : Done["length"]
    : Count<Rest, Min, Max, C, [...Done, 1]>
  : Done["length"];

type GetsDefault<P> = [DefaultsOf<P>] extends [never] ? false : AreUsable<DefaultsOf<P>, [P]>;
