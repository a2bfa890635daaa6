import { type Issue, toPointer } from "@keywright/core/minimal";
import { actsAs } from "../schema/acts-as.js";
import { customKeywordsOf } from "../schema/custom-keywords.js";
import { standardValue } from "../schema/standard-form.js";
import { isUnion } from "../schema/unions.js";
import { show } from "../util/show.js";
import { type FormWording, shownAt } from "../wording/field.js";
import type { Mistake } from "./mistake.js";

const AT_OWN_PLACE: FormWording = { shownAt: [] };

const ruleKeys = /* @__PURE__ */ new WeakMap<Issue, string>();

/** A key that is equal for mistakes that ask for the same change. All that replace one value have the same key. */
export function changeKey({ issue, location, expected, missing, unwanted }: Mistake): string {
  if (expected) return `value ${location}`;
  if (unwanted) return `key ${location}`;
  if (missing !== undefined) return `missing ${location}${toPointer([missing])}`;
  let rule = ruleKeys.get(issue);
  if (rule === undefined) {
    // Params identify a bound or a pattern, but not a subschema or a custom keyword's value, so that is added.
    const value = isUnion(issue)
      ? issue.schemaLocation
      : show(
          standardValue(issue.application.subschema, "contains", customKeywordsOf(issue)) ?? issue.keywordValue,
          400,
        );
    rule = `${actsAs(issue)} ${show(issue.params, 400)} ${value} ${issue.template ?? ""}`;
    ruleKeys.set(issue, rule);
  }
  return `rule ${rule} ${location}`;
}

/** A key that differs for mistakes that have the same `changeKey` but would be worded differently. */
export function messageKey({ issue, expected, params, repairs }: Mistake): string {
  const changes = repairs
    ?.map((repair) => repair.map(({ location, issue }) => `${location} ${issue.message}`).sort())
    .sort();
  // The sentence about the object, so that a form shows the same issue as `explain` does.
  const { message } = shownAt(issue)?.length ? issue.derive({ wording: AT_OWN_PLACE }) : issue;
  return `${actsAs(issue)} ${show([expected, params, changes], 1000)} ${message}`;
}
