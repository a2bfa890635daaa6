// Holds the schema type that a project without Ajv gets to Ajv's: each row is a type, a schema and the verdict of both.
import type { JSONSchemaType, Schema } from "ajv";
import { expectTypeOf } from "vitest";
import type { TypedSchema } from "../../packages/ajv/src/types/typed-schema.js";

type Verdicts<T, S> = [[S] extends [JSONSchemaType<T>] ? true : false, [S] extends [TypedSchema<T>] ? true : false];
type Yes<Both extends [true, true]> = Both;
type No<Both extends [false, false]> = Both;

type Text = { type: "string" };
type Count = { type: "integer" };
type MaybeCount = { type: "integer"; nullable: true };

export type Scalars = [
  Yes<Verdicts<string, { type: "string"; minLength: 1; pattern: "a"; format: "date"; title: "any keyword" }>>,
  Yes<Verdicts<number, { type: "number"; minimum: 1; exclusiveMaximum: 2; multipleOf: 1 }>>,
  Yes<Verdicts<number, Count>>,
  Yes<Verdicts<boolean, { type: "boolean" }>>,
  Yes<Verdicts<null, { type: "null"; nullable: true }>>,
  Yes<Verdicts<"a" | "b", { type: "string"; enum: ["a", "b"] }>>,
  Yes<Verdicts<string & { brand: 1 }, Text>>,
  Yes<Verdicts<string, { type: "string"; allOf: [{ minLength: 1 }]; not: { pattern: "a" } }>>,
  // Neither finds fault inside a fragment.
  Yes<Verdicts<string, { type: "string"; if: Count }>>,
  No<Verdicts<string, Count>>,
  No<Verdicts<string, { minLength: 1 }>>,
  No<Verdicts<string, { type: string }>>,
  No<Verdicts<string, { type: undefined }>>,
  No<Verdicts<string, { type: "string"; maxLength: "1" }>>,
  No<Verdicts<string, { type: "string"; $id: 1 }>>,
  No<Verdicts<string, { type: "string"; allOf: Text }>>,
  No<Verdicts<number, { type: "number"; exclusiveMinimum: true }>>,
  No<Verdicts<null, { type: "null" }>>,
  No<Verdicts<string, { $ref: "#" }>>,
  No<Verdicts<string, true>>,
  No<Verdicts<unknown, Text>>,
  No<Verdicts<bigint, Count>>,
];

type Pet = { kind: "cat"; lives: number } | { kind: "dog" };
type Kind<Name> = { type: "string"; const: Name };
type Cat = { type: "object"; properties: { kind: Kind<"cat">; lives: Count }; required: ["kind", "lives"] };
type Dog<Name> = { type: "object"; properties: { kind: Kind<Name> }; required: ["kind"] };

export type Unions = [
  Yes<Verdicts<string | number, { type: ["string", "number"]; minLength: 1; minimum: 0 }>>,
  Yes<Verdicts<string | boolean, { type: readonly ["boolean", "string"] }>>,
  Yes<Verdicts<string | number, { anyOf: [Text, Count] }>>,
  Yes<Verdicts<string | number, { oneOf: [Text] }>>,
  Yes<Verdicts<string | number, Text>>,
  Yes<Verdicts<string | null, { type: "string"; nullable: true }>>,
  Yes<Verdicts<string | string[], { anyOf: [Text, { type: "array"; items: Text }] }>>,
  Yes<Verdicts<Pet, { oneOf: [Cat, Dog<"dog">] }>>,
  Yes<Verdicts<Pet, { type: "object"; discriminator: { propertyName: "kind" }; oneOf: [Cat, Dog<"dog">] }>>,
  No<Verdicts<Pet, { oneOf: [Cat, Dog<"cow">] }>>,
  No<Verdicts<string | number, { type: ["string", "boolean"] }>>,
  No<Verdicts<string | number, { type: ["string", "number"]; minimum: "0" }>>,
  No<Verdicts<string | number, { anyOf: [Text, { type: "boolean" }] }>>,
  No<Verdicts<string | null, { type: ["string", "null"] }>>,
];

type Pair<Items, Rest> = { type: "array"; items: Items; minItems: 2 } & Rest;

export type Arrays = [
  Yes<Verdicts<string[], { type: "array"; items: Text; minItems: 1; uniqueItems: true; contains: { pattern: "a" } }>>,
  Yes<Verdicts<readonly number[][], { type: "array"; items: { type: "array"; items: Count } }>>,
  No<Verdicts<string[], { type: "array" }>>,
  No<Verdicts<string[], { type: "array"; items: Count }>>,
  No<Verdicts<string[], { type: "array"; items: [Text] }>>,
  No<Verdicts<string[], { type: "array"; items: Text; uniqueItems: false }>>,
  No<Verdicts<string[], { type: "array"; items: Text; additionalItems: false }>>,
  No<Verdicts<string[], { type: "array"; items: Text; maxContains: "1" }>>,
  Yes<Verdicts<[string, number], Pair<[Text, Count], { maxItems: 2 }>>>,
  Yes<Verdicts<readonly [string, number], Pair<readonly [Text, Count], { additionalItems: false }>>>,
  Yes<Verdicts<[string, number?], Pair<[Text, MaybeCount], { maxItems: 2 }>>>,
  No<Verdicts<[string, number], Pair<[Text, Count], unknown>>>,
  No<Verdicts<[string, number], Pair<[Text, Count], { maxItems: 3 }>>>,
  No<Verdicts<[string, number], Pair<[Count, Text], { maxItems: 2 }>>>,
  No<Verdicts<[string, number], Pair<[Text], { maxItems: 2 }>>>,
  No<Verdicts<[string, number], Pair<[Text, MaybeCount], { maxItems: 2 }>>>,
];

interface User {
  name: string;
  age?: number;
}
type Of<Properties, Rest = unknown> = { type: "object"; properties: Properties; required: ["name"] } & Rest;
type With<Rest> = Of<{ name: Text; age: MaybeCount }, Rest>;
type Tree = { name: string; children: Tree[] };

export type Objects = [
  Yes<Verdicts<User, With<{ additionalProperties: false; minProperties: 1 }>>>,
  Yes<Verdicts<User, { type: "object"; required: [] }>>,
  Yes<Verdicts<Partial<User>, { type: "object" }>>,
  Yes<Verdicts<User, Of<{ name: Text & { default: "a"; enum: ["a"] }; age: MaybeCount & { default: null } }>>>,
  Yes<Verdicts<User, With<{ dependencies: { age: ["name"] }; dependentSchemas: { age: { required: ["name"] } } }>>>,
  Yes<Verdicts<User, With<{ if: { properties: { name: Kind<"a"> } }; else: { required: ["age"] } }>>>,
  Yes<Verdicts<{ name: string | null }, Of<{ name: Text }>>>,
  No<Verdicts<{ name: string | null }, Of<{ name: Text & { nullable: true } }>>>,
  No<Verdicts<{ name: "a" | "b" }, Of<{ name: Text & { enum: ["a", "c"] } }>>>,
  No<Verdicts<User, { type: "object" }>>,
  No<Verdicts<User, { type: "object"; required: ["age"] }>>,
  No<Verdicts<Partial<User>, { type: "object"; required: ["age"] }>>,
  No<Verdicts<User, Of<{ name: Text }>>>,
  No<Verdicts<User, Of<{ name: Text; age: Count }>>>,
  No<Verdicts<User, Of<{ name: Count; age: MaybeCount }>>>,
  No<Verdicts<User, Of<{ name: Text & { default: 1 }; age: MaybeCount }>>>,
  No<Verdicts<User, Of<{ name: Text; age: MaybeCount & { const: 1 } }>>>,
  No<Verdicts<User, With<{ dependentRequired: { age: ["email"] } }>>>,
  No<Verdicts<User, With<{ additionalProperties: Text }>>>,
  No<Verdicts<User, With<{ propertyNames: Count }>>>,
];

type Map<Rest> = { type: "object"; required: [] } & Rest;

export type Records = [
  Yes<Verdicts<Record<string, number>, Map<{ additionalProperties: Count; propertyNames: { pattern: "a" } }>>>,
  Yes<Verdicts<Record<string, number>, Map<{ patternProperties: { a: Count }; unevaluatedProperties: false }>>>,
  Yes<Verdicts<Record<string, number | undefined>, { type: "object"; additionalProperties: Count }>>,
  Yes<Verdicts<Record<string, unknown>, { type: "object" }>>,
  Yes<Verdicts<object, { type: "object" }>>,
  Yes<Verdicts<{ name: string; [key: string]: unknown }, { type: "object" }>>,
  No<Verdicts<Record<string, number>, { type: "object" }>>,
  No<Verdicts<Record<string, number>, Map<{ additionalProperties: Text }>>>,
  No<Verdicts<Record<string, number>, Map<{ patternProperties: { a: Text } }>>>,
  No<Verdicts<Record<"a" | "b", number>, Map<{ properties: { a: Count } }>>>,
];

export type References = [
  Yes<
    Verdicts<User, Of<{ name: { $ref: "#/$defs/a" }; age: { $ref: "#/$defs/b" } }, { $defs: { a: Text; b: Count } }>>
  >,
  Yes<Verdicts<User, With<{ definitions: { list: { type: "array"; items: Text }; cat: Cat } }>>>,
  Yes<Verdicts<Tree, Of<{ name: Text; children: { type: "array"; items: Map<{ $ref: "#" }> } }>>>,
  No<Verdicts<Tree, Of<{ name: Text; children: { type: "array"; items: { $ref: "#" } } }>>>,
  No<Verdicts<User, With<{ definitions: { a: { type: "text" } } }>>>,
  No<Verdicts<User, With<{ definitions: { a: { type: "object" } } }>>>,
  No<Verdicts<User, Of<{ name: { $ref: 1 }; age: MaybeCount }>>>,
];

// `T` is found again, as by `compile`.
declare function typeOf<T>(schema: Schema | TypedSchema<T>): T;
declare function schemaFor<T>(): TypedSchema<T>;
expectTypeOf(typeOf(schemaFor<User>())).toEqualTypeOf<User>();
expectTypeOf(typeOf(schemaFor<Pet>())).toEqualTypeOf<Pet>();
expectTypeOf(typeOf(schemaFor<Tree>())).toEqualTypeOf<Tree>();
expectTypeOf(typeOf(schemaFor<User[]>())).toEqualTypeOf<User[]>();
expectTypeOf(typeOf(schemaFor<[string, number]>())).toEqualTypeOf<[string, number]>();
expectTypeOf(typeOf(schemaFor<string | number>())).toEqualTypeOf<string | number>();
expectTypeOf(typeOf(schemaFor<Record<string, boolean>>())).toEqualTypeOf<Record<string, boolean>>();
