import type { ErrorObject } from "./error-object.js";
import type { AnySchema, Unchecked } from "./schema.js";

type NoParams = Record<string, never>;
type OrData<Value> = Value | { $data: string };
type Limit = { limit: number };
type Dependency = { property: string; missingProperty: string; depsCount: number; deps: string };

type Bound = "minimum" | "maximum" | "exclusiveMinimum" | "exclusiveMaximum";
type Size = `${"min" | "max"}${"Length" | "Items" | "Properties"}`;

/** For each keyword, the `params` of its error and the type of its own value. */
interface Keywords
  extends Record<Bound, [Limit & { comparison: "<" | "<=" | ">" | ">=" }, OrData<number>]>,
    Record<Size, [Limit, OrData<number>]>,
    Record<"items" | "additionalItems" | "unevaluatedItems", [Limit, AnySchema]> {
  "false schema": [NoParams, unknown];
  type: [{ type: string }, unknown];
  const: [{ allowedValue: Unchecked }, unknown];
  enum: [{ allowedValues: Unchecked[] }, OrData<Unchecked[]>];
  multipleOf: [{ multipleOf: number }, OrData<number>];
  pattern: [{ pattern: string }, OrData<string>];
  format: [{ format: string }, OrData<string>];

  contains: [{ minContains: number; maxContains?: number }, AnySchema];
  uniqueItems: [{ i: number; j: number }, OrData<boolean>];

  required: [{ missingProperty: string }, OrData<string[]>];
  dependencies: [Dependency, { [property: string]: string[] | AnySchema | undefined }];
  dependentRequired: [Dependency, { [property: string]: string[] | undefined }];
  propertyNames: [{ propertyName: string }, AnySchema];
  additionalProperties: [{ additionalProperty: string }, AnySchema];
  unevaluatedProperties: [{ unevaluatedProperty: string }, AnySchema];

  not: [NoParams, AnySchema];
  if: [{ failingKeyword: string }, AnySchema];
  anyOf: [NoParams, AnySchema[]];
  oneOf: [{ passingSchemas: [number, number] | null }, AnySchema[]];
  discriminator: [{ error: "tag" | "mapping"; tag: string; tagValue: unknown }, string];
}

/** The error of a built-in keyword. Cast `errors` to a list of these, and `keyword` narrows `params`. */
export type DefinedError = {
  [Keyword in keyof Keywords]: ErrorObject<Keyword, Keywords[Keyword][0], Keywords[Keyword][1]>;
}[keyof Keywords];
