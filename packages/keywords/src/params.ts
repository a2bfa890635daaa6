import type {} from "@keywright/core/minimal";

type None = Record<string, never>;
type Limit = { limit: number };
type Bound = { limit: number; exclusive: boolean };
type Property = { property: string };
type Dependency = { property: string; requiredBy: string };

declare module "@keywright/core/minimal" {
  interface KeywordParams {
    type: { types: readonly string[] };
    enum: { allowed: readonly unknown[] };
    const: { expected: unknown };
    minimum: Bound;
    maximum: Bound;
    exclusiveMinimum: Bound;
    exclusiveMaximum: Bound;
    multipleOf: { divisor: number };
    minLength: Limit;
    maxLength: Limit;
    pattern: { pattern: string };
    format: { format: string };
    contentEncoding: { encoding: string };
    contentMediaType: { mediaType: string };
    minItems: Limit;
    maxItems: Limit;
    uniqueItems: { first: number; second: number };
    items: { index: number };
    additionalItems: { index: number };
    unevaluatedItems: { index: number };
    contains: Limit;
    minContains: { limit: number; count: number };
    maxContains: { limit: number; count: number };
    minProperties: Limit;
    maxProperties: Limit;
    required: Property;
    dependentRequired: Dependency;
    dependencies: Dependency;
    propertyNames: Property;
    additionalProperties: Property;
    unevaluatedProperties: Property;
    not: None;
    anyOf: None;
    oneOf: { passing: readonly number[] };
  }
}
