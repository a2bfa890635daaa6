import type { Validator, ValidatorWithDefaults } from "@keywright/core/minimal";
import type { StandardSchemaV1 } from "@standard-schema/spec";

type Data<V extends Validator> = StandardSchemaV1.InferOutput<V>;

/**
 * The type of a parser's valid result. With `defaults: true` and a validator that was compiled from a schema literal,
 * the properties that get a default are present. Otherwise it is the validator's own type.
 */
export type Parsed<V extends Validator, Options> = Options extends { readonly defaults: true } ? Filled<V> : Data<V>;

type Filled<V extends Validator> =
  V extends ValidatorWithDefaults<unknown, () => infer T> ? (unknown extends T ? Data<V> : T) : Data<V>;

/**
 * What a parser takes as a Standard Schema, from which a form gets the names of its fields. Where the validator's type
 * is `unknown` it is any object, as form libraries accept nothing wider.
 */
export type ParserInput<V extends Validator, Options> =
  unknown extends Data<V>
    ? Record<string, unknown>
    : [Setting<Options, "defaults" | "coerce" | "emptyAsAbsent">] extends [never]
      ? Data<V>
      : Unparsed<Data<V>, Options>;

/** The values that the named options may have, other than "off". */
type Setting<Options, Name> = Options extends unknown
  ? Exclude<Options[Name & keyof Options], false | undefined>
  : never;

/**
 * The validator's type does not say which of its required properties have a default, so any may be absent. Lists and
 * objects keep their shape, although a single value can become a list: a form's fields and errors follow this type.
 */
type Unparsed<T, Options> = T extends readonly (infer Item)[]
  ? Unparsed<Item, Options>[]
  : T extends undefined | ((...parameters: never) => unknown)
    ? T
    : T extends object
      ? [Setting<Options, "defaults">] extends [never]
        ? { [Key in keyof T]: Unparsed<T[Key], Options> }
        : { [Key in keyof T]?: Unparsed<T[Key], Options> }
      : T | Coercible<Setting<Options, "coerce">> | (true extends Setting<Options, "emptyAsAbsent"> ? "" : never);

/** A function in the place of `true` may convert anything. */
type Coercible<Coerce> = Coerce extends true ? string | number | boolean : unknown;
