import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { SchemaObject } from "../json/types.js";
import type { Context } from "./context.js";
import type { AnyKeywordClass, AsyncKeywordClass, KeywordClass, Scope } from "./keyword.js";

interface JsonTypes {
  null: null;
  boolean: boolean;
  integer: number;
  number: number;
  string: string;
  array: readonly unknown[];
  object: SchemaObject;
}

type TypeName = keyof JsonTypes | (string & {});
type AppliesTo = TypeName | readonly TypeName[];

/** A type that a plugin adds could be anything. */
type InstanceOf<Types> = Types extends readonly (infer Name)[]
  ? InstanceOf<Name>
  : Types extends keyof JsonTypes
    ? JsonTypes[Types]
    : unknown;

interface KeywordDefinition<Types, Value, GivenContext, Verdict> {
  /** Names of types. Values of other types pass without a call. */
  readonly appliesTo?: Types;
  /** Checks the keyword's value at compile time; `validate` gets its output. */
  readonly value?: StandardSchemaV1<unknown, Value>;
  /** `validate` reads `scope.path`, `scope.parent` or `scope.root`. */
  readonly readsPlace?: boolean;
  readonly validate: (instance: InstanceOf<Types>, value: Value, scope: Scope<GivenContext>) => Verdict;
  /** For a parser: the instance as it should be, or the instance itself. */
  readonly convert?: (instance: InstanceOf<Types>, value: Value, context: GivenContext) => unknown;
}

const MEMBERS = ["appliesTo", "value", "readsPlace", "async", "validate", "convert"];

/** Makes a keyword's class from a function. For subschemas, facts or generated code, write the class. */
export function defineKeyword<const Types extends AppliesTo = string, Value = unknown, GivenContext = Context>(
  definition: KeywordDefinition<Types, Value, GivenContext, PromiseLike<boolean> | boolean> & { readonly async: true },
): AsyncKeywordClass<unknown>;
export function defineKeyword<const Types extends AppliesTo = string, Value = unknown, GivenContext = Context>(
  definition: KeywordDefinition<Types, Value, GivenContext, boolean> & { readonly async?: false },
): KeywordClass<unknown>;
export function defineKeyword(definition: KeywordDefinition<string, unknown, Context, unknown>): AnyKeywordClass {
  const { validate, convert, ...statics } = { convert: undefined, ...definition };
  if (typeof validate !== "function") throw new TypeError("defineKeyword needs a validate function.");
  if (convert !== undefined && typeof convert !== "function")
    throw new TypeError("In defineKeyword, convert must be a function.");
  const unknown = Object.keys(statics).find((name) => !MEMBERS.includes(name));
  if (unknown !== undefined) {
    throw new TypeError(`defineKeyword takes no ${JSON.stringify(unknown)}. It takes: ${MEMBERS.join(", ")}.`);
  }
  class Defined {
    readonly #value: unknown;
    declare readonly convert?: (instance: unknown, context: Context) => unknown;

    constructor(value: unknown) {
      this.#value = value;
      if (convert) this.convert = (instance, context) => convert(instance, value, context);
    }

    validate(instance: unknown, scope: Scope): boolean {
      return validate(instance, this.#value, scope) as boolean;
    }
  }
  return Object.assign(Defined, statics);
}
