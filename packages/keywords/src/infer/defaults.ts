// Finding the defaults in a schema's type.
import type { Context, DepthLeft, FullDepth, Inside, IsReadable, Part, Target } from "./alternatives.js";
import type { Since4, Since2019 } from "./drafts.js";
import type { At, IsAny, IsShortList } from "./literal.js";

/**
 * The defaults of the parts `P`, and of what they reach through `$ref` and `allOf`; `never` if there is none.
 * A default beside `$ref` counts in every draft.
 */
export type DefaultsOf<P> = P extends Part<infer S, infer C> ? Reached<S, C, FullDepth> : never;

type Reached<S, C extends Context, D extends DepthLeft> = D extends readonly [unknown, ...infer Left]
  ? [IsAny<S>, IsReadable<S>] extends [false, true]
    ? ("default" extends keyof S ? At<S, "default"> : never) | Applied<S, Inside<S, C>, Left>
    : never
  : never;

type Applied<S, C extends Context, D extends DepthLeft> = "$ref" extends keyof S
  ?
      | Reached<Target<At<S, "$ref">, C["root"]>, C, D>
      | (C["drafts"] extends Since2019 ? InAll<At<S, "allOf">, C, D> : never)
  : C["drafts"] extends Since4
    ? InAll<At<S, "allOf">, C, D>
    : never;

type InAll<List, C extends Context, D extends DepthLeft> =
  IsShortList<List> extends true ? { [Index in keyof List]: Reached<List[Index], C, D> }[number & keyof List] : never;

/**
 * A schema whose type certainly holds no `default`. One that is nested deeper than this is taken to have some, as the
 * checker limits the depth of a comparison.
 */
export type WithoutDefaults = FourLevels<FourLevels<FourLevels<FourLevels<never>>>>;

type FourLevels<Inner> = Level<Level<Level<Level<Inner>>>>;

type Level<Inner> =
  | (string | number | boolean | null | undefined)
  | readonly Inner[]
  | { readonly default?: never; readonly [key: string]: Inner | undefined };
