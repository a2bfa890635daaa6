import { isMultipleWithin } from "../link/multiple-of.js";
import type { KeywordUse } from "../plan/keyword-use.js";
import type { Rule, Rules } from "../plan/rule.js";
import { assertion } from "./assertion.js";

export const COMPARISONS = {
  "<=": (a: number, b: number): boolean => a <= b,
  ">=": (a: number, b: number): boolean => a >= b,
  "<": (a: number, b: number): boolean => a < b,
  ">": (a: number, b: number): boolean => a > b,
};
export type Comparison = keyof typeof COMPARISONS;

function bound(comparisonOf: (use: KeywordUse) => Comparison): Rule {
  return assertion({
    type: ["number"],
    schemaType: ["number"],
    test: (data, limit, use) => COMPARISONS[comparisonOf(use)](data, limit),
    word: (limit, use) => [{ comparison: comparisonOf(use), limit }, `must be ${comparisonOf(use)} ${limit}`],
  });
}

function flag(boundName: string): Rule {
  return {
    type: ["number"],
    schemaType: ["boolean"],
    passive: true,
    plan({ name, schema }): undefined {
      if (schema[boundName] === undefined) throw new Error(`${name} can only be used with ${boundName}`);
    },
  };
}

export const numberRules: Rules = {
  maximum: bound(() => "<="),
  minimum: bound(() => ">="),
  exclusiveMaximum: bound(() => "<"),
  exclusiveMinimum: bound(() => ">"),
  multipleOf: assertion({
    type: ["number"],
    schemaType: ["number"],
    test: (data, divisor, { options }) => isMultipleWithin(data, divisor, options.multipleOfPrecision),
    word: (multipleOf) => [{ multipleOf }, `must be multiple of ${multipleOf}`],
  }),
};

/** In draft 4, `exclusiveMaximum` and `exclusiveMinimum` are flags beside the bound. */
export const draft4NumberRules: Rules = {
  ...numberRules,
  maximum: bound(({ schema }) => (schema.exclusiveMaximum ? "<" : "<=")),
  minimum: bound(({ schema }) => (schema.exclusiveMinimum ? ">" : ">=")),
  exclusiveMaximum: flag("maximum"),
  exclusiveMinimum: flag("minimum"),
};
