import type { Rules } from "../plan/rule.js";
import { inPlaceRules, readBy } from "./in-place.js";
import { draft2020ItemRules, itemRules, unevaluatedItemsRule } from "./items.js";
import { draft4NumberRules, numberRules } from "./numbers.js";
import { propertyRules, unevaluatedPropertiesRule } from "./properties.js";
import { coreRules, dynamicRules } from "./references.js";
import { dependenciesRule, requiredRule } from "./required.js";
import { sizeRules } from "./sizes.js";
import { formatRule, patternRule } from "./strings.js";
import { uniqueItemsRule } from "./unique-items.js";
import { valueRules } from "./values.js";

/** The keywords of one of Ajv's classes. */
export interface BuiltInKeywords {
  /** Among those for one type, in the order in which Ajv runs them. */
  readonly rules: Rules;
  /** Those that strict mode knows, and that check nothing. */
  readonly names: readonly string[];
}

function sharedRules(numbers: Rules, items: Rules): Rules {
  return {
    ...coreRules,
    ...valueRules,
    ...inPlaceRules,
    ...numbers,
    ...sizeRules,
    pattern: patternRule,
    required: requiredRule,
    ...propertyRules,
    ...items,
    uniqueItems: uniqueItemsRule,
    format: formatRule,
  };
}

function modernRules(items: Rules): Rules {
  const containsLimit = readBy("contains", { type: ["array"], schemaType: ["number"] });
  return {
    ...dynamicRules,
    ...sharedRules(numberRules, items),
    dependentRequired: dependenciesRule,
    dependentSchemas: dependenciesRule,
    maxContains: containsLimit,
    minContains: containsLimit,
    unevaluatedProperties: unevaluatedPropertiesRule,
    unevaluatedItems: unevaluatedItemsRule,
  };
}

const NAMES = ["$async", "$schema", "$defs", "definitions", "title", "description", "default"];
const LATER_NAMES = [
  ...NAMES,
  ...["$id", "$vocabulary", "deprecated", "readOnly", "writeOnly", "examples"],
  ...["contentMediaType", "contentEncoding", "contentSchema"],
];

export const draft4Keywords = (): BuiltInKeywords => ({
  rules: sharedRules(draft4NumberRules, itemRules),
  names: [...NAMES, "id"],
});

export const draft7Keywords = (): BuiltInKeywords => ({
  rules: sharedRules(numberRules, itemRules),
  names: LATER_NAMES,
});

export const draft2019Keywords = (): BuiltInKeywords => ({
  rules: modernRules(itemRules),
  names: [...LATER_NAMES, "$anchor"],
});

export const draft2020Keywords = (): BuiltInKeywords => ({
  rules: modernRules(draft2020ItemRules),
  names: [...LATER_NAMES, "$anchor"],
});
