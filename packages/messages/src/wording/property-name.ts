import type { Issue } from "@keywright/core";
import { quote } from "../util/show.js";
import { authoredTemplate } from "./authored.js";
import type { Voice, Word } from "./voice.js";

/** What `explain` made of the union that a property's name fails, under the params of the `propertyNames` issue. */
export const reasonOf = /* @__PURE__ */ new WeakMap<object, Issue>();

export function wordPropertyName(issue: Issue, property: string, voice: Voice, inner: Word): string {
  const { phrases } = voice;
  const reason = reasonOf.get(issue.params) ?? issue.branches?.[0]?.[0];
  if (!reason || reason.keyword === "false") return phrases.extraProperty(quote(property));
  const message = inner(reason, voice);
  // An author's message is a whole sentence, which may not continue ours.
  return authoredTemplate(reason, voice) ? message : phrases.propertyName(quote(property), message);
}
