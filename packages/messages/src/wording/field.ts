import type { Issue, Key, WordingOptions } from "@keywright/core/minimal";
import type { LocalePhrases } from "../api/locale.js";
import { missingProperty } from "../schema/acts-as.js";
import { quote } from "../util/show.js";
import { builtInParams } from "./built-in-params.js";

/** The core adds `shownAt` to the wording options of the issues that `~standard` shows. */
export interface FormWording extends WordingOptions {
  readonly shownAt?: readonly Key[];
}

/** The path from the issue's place to its form field; `undefined` if the issue is not for a form. */
export function shownAt({ wording }: Issue): readonly Key[] | undefined {
  return (wording as FormWording | undefined)?.shownAt;
}

/** The sentence for an issue that a form shows at a missing property; `undefined` if the usual one is to serve. */
export function wordMissingField(issue: Issue, phrases: LocalePhrases): string | undefined {
  // A plugin may show any other issue at a field too.
  if (!shownAt(issue)?.length || missingProperty(issue) === undefined) return undefined;
  const { requiredBy, misspelt } = builtInParams(issue);
  const message = requiredBy === undefined ? phrases.fieldRequired?.() : phrases.fieldRequiredBy?.(quote(requiredBy));
  if (message === undefined || misspelt === undefined) return message;
  return phrases.fieldMisspelt?.(message, quote(misspelt));
}
