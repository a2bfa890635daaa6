// The schemas that fit a TypeScript type, by the rules of Ajv's `JSONSchemaType`.
import type { Unchecked } from "./schema.js";

/** A `"part"` adds to what another schema says of the same value, so it may name only some of the properties. */
type Extent = "whole" | "part";

export type TypedSchema<T, E extends Extent = "whole"> = Everywhere &
  (AnyOf<T, E> | OneOf<T, E> | TypeList<T, E> | (ByKind<T, E> & InPlace<T>));

/** What `allOf`, `if` and the like hold. */
export type Fragment<T> = Partial<TypedSchema<T, "part">>;

export type Definition = TypedSchema<Json, "part">;

export type PropertySchemas<T> = { [Name in keyof T]-?: MemberSchema<T[Name]> | { $ref: string } };

export type RequiredNames<T> = { [Name in keyof T]-?: IfOptional<T[Name], never, Name> }[keyof T];

type IfOptional<Value, Then, Else> = undefined extends Value ? Then : Else;

type Json = null | boolean | number | string | Json[] | [Json, ...Json[]] | { [name: string]: Json };

interface Everywhere {
  $id?: string;
  $ref?: string;
  $defs?: Record<string, Definition>;
  definitions?: Record<string, Definition>;
  [keyword: string]: Unchecked;
}

// Nothing checks that the branches cover every member of a union.
type AnyOf<T, E extends Extent> = { anyOf: readonly TypedSchema<T, E>[] };
type OneOf<T, E extends Extent> = { oneOf: readonly TypedSchema<T, E>[] };

interface InPlace<T> {
  not?: Fragment<T>;
  if?: Fragment<T>;
  then?: Fragment<T>;
  else?: Fragment<T>;
  allOf?: readonly Fragment<T>[];
  anyOf?: readonly Fragment<T>[];
  oneOf?: readonly Fragment<T>[];
}

type TypeName<Name, E extends Extent> = Name | { whole: never; part: undefined }[E];
type Counts<Subject extends string> = { [Keyword in `${"min" | "max"}${Subject}`]?: number };

interface Scalars {
  boolean: unknown;
  number: { [Keyword in `${"m" | "exclusiveM"}${"in" | "ax"}imum` | "multipleOf"]?: number } & { format?: string };
  integer: Scalars["number"];
  string: Counts<"Length"> & { pattern?: string; format?: string };
}

interface ScalarValues {
  boolean: boolean;
  number: number;
  integer: number;
  string: string;
}

/** The names in `type` that fit some member of `T`. */
type ScalarNames<T> = { [Name in keyof Scalars]: T extends ScalarValues[Name] ? Name : never }[keyof Scalars];

/** `type: ["string", "number"]`, with the keywords of each. */
type TypeList<T, E extends Extent> = { type: readonly TypeName<ScalarNames<T>, E>[] } & KeywordsOf<T, "number"> &
  KeywordsOf<T, "string">;

type KeywordsOf<T, Name extends keyof Scalars> = Name extends ScalarNames<T> ? Scalars[Name] : unknown;

type ByKind<T, E extends Extent> = T extends null
  ? { type: TypeName<"null", E>; nullable: true }
  : T extends boolean | number | string
    ? { type: TypeName<ScalarNames<T>, E> } & Scalars[ScalarNames<T>]
    : T extends readonly unknown[]
      ? { type: TypeName<"array", E> } & (T extends readonly [unknown, ...unknown[]] ? Tuple<T> : List<T[0]>)
      : T extends Record<string, Unchecked>
        ? { type: TypeName<"object", E> } & NamedProperties<T>[E] & OtherProperties<T[string]> & Dependencies<T>
        : never;

type Tuple<T extends readonly unknown[]> = {
  items: { readonly [Index in keyof T]-?: MemberSchema<T[Index]> } & Pick<T, "length">;
  minItems: T["length"];
} & ({ additionalItems: false } | { maxItems: T["length"] });

type List<Item> = Counts<"Items" | "Contains"> & {
  items: TypedSchema<Item>;
  additionalItems?: never;
  contains?: Fragment<Item>;
  uniqueItems?: true;
};

interface NamedProperties<T> {
  whole: { properties?: PropertySchemas<T> } & RequiredList<RequiredNames<T>>;
  part: { properties?: Partial<PropertySchemas<T>>; required: readonly (keyof T)[] };
}

/** Nothing checks that the list is complete. */
type RequiredList<Name> = [Name] extends [never] ? { required?: readonly never[] } : { required: readonly Name[] };

type OtherProperties<Value> = Counts<"Properties"> & {
  patternProperties?: Record<string, TypedSchema<Value>>;
  additionalProperties?: TypedSchema<Value> | boolean;
  unevaluatedProperties?: TypedSchema<Value> | boolean;
  propertyNames?: { type?: "string"; [keyword: string]: Unchecked };
};

type ByProperty<T, Value> = { [Name in keyof T]?: Value };

type Dependencies<T> = {
  dependentRequired?: ByProperty<T, readonly (keyof T)[]>;
  dependentSchemas?: ByProperty<T, Fragment<T>>;
  dependencies?: ByProperty<T, readonly (keyof T)[] | Fragment<T>>;
};

type Literals<Value> = { enum?: readonly Value[]; default?: Value };

/** Of a property, or of an item of a tuple. It is `nullable` exactly if it is optional. */
type MemberSchema<T> = TypedSchema<T> &
  IfOptional<T, Literals<T | null> & { nullable: true; const?: null }, Literals<T> & { nullable?: false; const?: T }>;
