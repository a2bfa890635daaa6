import { propertyNames } from "@keywright/core";
import type { Rule, Rules } from "../plan/rule.js";
import type { JSONType, Unchecked } from "../types/schema.js";
import { assertion } from "./assertion.js";

function limits(suffix: string, type: JSONType, unit: string, sizeOf: (data: Unchecked) => number): Rules {
  const limit = (side: "more" | "fewer"): Rule =>
    assertion({
      type: [type],
      schemaType: ["number"],
      test: (data, limit) => (side === "more" ? sizeOf(data) <= limit : sizeOf(data) >= limit),
      word: (limit) => [{ limit }, `must NOT have ${side} than ${limit} ${unit}`],
    });
  return { [`max${suffix}`]: limit("more"), [`min${suffix}`]: limit("fewer") };
}

export const sizeRules: Rules = {
  ...limits("Length", "string", "characters", (text) => [...text].length),
  ...limits("Properties", "object", "properties", (object) => propertyNames(object).length),
  ...limits("Items", "array", "items", (items) => items.length),
};
