import type { Issue } from "@keywright/core/minimal";
import { quote } from "../util/show.js";
import { templateForPlace } from "./find-template.js";
import { wordForbiddenKey } from "./unknown-key.js";
import type { WordIssue, Wording } from "./wording.js";

/** The explained issue of a union that a property's name fails, keyed by the params of the `propertyNames` issue. */
export const explainedNameIssues = /* @__PURE__ */ new WeakMap<object, Issue>();

export function wordPropertyName(issue: Issue, property: string, wording: Wording, wordInner: WordIssue): string {
  const { phrases } = wording;
  const reason = explainedNameIssues.get(issue.params) ?? issue.branches?.[0]?.[0];
  if (!reason || reason.keyword === "false") return wordForbiddenKey(property, issue, phrases);
  const message = wordInner(reason, wording);
  // A schema author's message is a whole sentence, so it is not embedded in the locale's.
  return templateForPlace(reason, wording) ? message : phrases.propertyName(quote(property), message);
}
