import type { Since4 } from "./drafts.js";
import type { Context, Value } from "./infer.js";
import type { At, HasKnownKeys, NamesIn } from "./literal.js";

type ObjectKeyword = "properties" | "required" | "additionalProperties";

/** The objects that a subschema's own keywords admit. */
export type ObjectOf<S, C extends Context> = [keyof S & ObjectKeyword] extends [never]
  ? unknown
  : Members<
      Subschemas<At<S, "properties">>,
      C["drafts"] extends Since4 ? NamesIn<At<S, "required">> : never,
      At<S, "additionalProperties"> | Among<Subschemas<At<S, "patternProperties">>>,
      C
    >;

type Subschemas<Map> = [Map] extends [undefined]
  ? Record<never, never>
  : [Map, HasKnownKeys<Map>] extends [object, true]
    ? Map
    : { [name: string]: true };

type Among<Map> = Map[keyof Map];

/** `Others` are the subschemas for undeclared keys. An index signature must also cover the declared ones. */
type Members<Declared, Names extends PropertyKey, Others, C extends Context> = {
  -readonly [Name in keyof Declared as Name extends Names ? Name : never]: Value<Declared[Name], C>;
} & {
  // If such a property is absent, reading it gives the inherited member.
  -readonly [Name in keyof Declared as Name extends Names ? never : Name]?: Name extends Inherited
    ? unknown
    : Value<Declared[Name], C>;
} & { [Name in Exclude<Names, keyof Declared>]: unknown } & ([Others] extends [false]
    ? [keyof Declared] extends [never]
      ? { [key: string]: never }
      : unknown
    : { [key: string]: undefined extends Others ? unknown : EachValue<Others | Among<Declared>, C> });

type Inherited = keyof typeof Object.prototype;

type EachValue<S, C extends Context> = S extends unknown ? Value<S, C> : never;
