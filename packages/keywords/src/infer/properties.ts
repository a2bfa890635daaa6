// Reading the keywords about an object's properties.
import type { Context, Part } from "./alternatives.js";
import type { Since4 } from "./drafts.js";
import type { At, HasKnownKeys, NamesIn } from "./literal.js";

/** The value of `properties` or `patternProperties`. */
export type Subschemas<S, Keyword extends string, Map = At<S, Keyword>> = [Map] extends [undefined]
  ? Record<never, never>
  : [Map, HasKnownKeys<Map>] extends [object, true]
    ? Map
    : { [name: symbol]: true };

export type ValuesOf<Map> = Map[keyof Map];

export type DeclaredIn<P> = P extends Part<infer S> ? Exclude<keyof Subschemas<S, "properties">, symbol> : never;

export type RequiredIn<P> = P extends Part<infer S, Context<unknown, Since4>> ? NamesIn<At<S, "required">> : never;

/** The subschemas of which one applies to any key that is not declared. */
export type Undeclared<S> = At<S, "additionalProperties"> | ValuesOf<Subschemas<S, "patternProperties">>;
