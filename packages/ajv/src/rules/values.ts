import type { Rule, Rules } from "../plan/rule.js";
import { same } from "../same.js";
import { assertion, passes, type Wording, withData } from "./assertion.js";

const notListed = (allowedValues: unknown): Wording => [
  { allowedValues },
  "must be equal to one of the allowed values",
];

const enumRule: Rule = {
  schemaType: ["array"],
  $data: true,
  plan(use) {
    const check = withData(
      use,
      ["array"],
      (values: unknown[]) => (place, run) =>
        values.some((value) => same(place.value, value)) || use.fail(place, run, ...notListed(values)),
    );
    const keyword = use.compiled()?.object;
    if (check || !keyword) return check;
    if (use.value.length === 0 && use.options.strictSchema === true) throw new Error("enum must have non-empty array");
    return (place, run) => passes(keyword, place.value) || use.fail(place, run, ...notListed(use.value));
  },
};

/** The check of `type` is planned with the node, since its place depends on the other keywords. */
export const valueRules: Rules = {
  type: { schemaType: ["string", "array"] },
  nullable: { schemaType: ["boolean"] },
  const: assertion({ test: same, word: (allowedValue) => [{ allowedValue }, "must be equal to constant"] }),
  enum: enumRule,
};
