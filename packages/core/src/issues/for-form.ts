import type { MessageOptions } from "../api/hooks.js";
import type { Issue } from "../api/issue.js";
import { own } from "../json/types.js";

/**
 * A copy of the issue with `shownAt` among its wording options. An issue about an object is shown at its param
 * `property`, if the schema's facts require that property or the param `requiredBy` names another that does.
 */
export function forForm(issue: Issue): Issue {
  const { params, application } = issue;
  const property = own(params, "property");
  const isMissing =
    typeof property === "string" &&
    issue.instance === application.instance &&
    (application.subschema.summary.required.has(property) || own(params, "requiredBy") !== undefined);
  return issue.derive({ wording: { shownAt: isMissing ? [property] : [] } as MessageOptions });
}
