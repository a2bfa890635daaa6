import { type Issue, own, toPointer } from "@keywright/core/minimal";
import { show } from "../util/show.js";
import { isUnion, type Mistake } from "./mistake.js";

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
      : show(own(issue.schema, "contains") ?? issue.keywordValue, 400);
    rule = `${issue.keyword} ${show(issue.params, 400)} ${value} ${issue.template ?? ""}`;
    ruleKeys.set(issue, rule);
  }
  return `rule ${rule} ${location}`;
}

/** A key that differs for mistakes that have the same `changeKey` but would be worded differently. */
export function messageKey({ issue, expected, params, repairs }: Mistake): string {
  const changes = repairs
    ?.map((repair) => repair.map(({ location, issue }) => `${location} ${issue.message}`).sort())
    .sort();
  return `${issue.keyword} ${show([expected, params, changes], 1000)} ${issue.message}`;
}
