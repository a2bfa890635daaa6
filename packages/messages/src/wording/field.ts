import type { Issue, Key, WordingOptions } from "@keywright/core/minimal";
import type { LocalePhrases } from "../api/locale.js";
import { en } from "../locales/en.js";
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

/** Each phrase about a field, with the one that says the same about the object. */
const ABOUT_OBJECT = { fieldRequired: "required", fieldRequiredBy: "requiredBy", fieldMisspelt: "butHas" } as const;

/** Whether the locale has its own phrase only about the object. That serves its readers better than English. */
function lacks(phrases: LocalePhrases, name: keyof typeof ABOUT_OBJECT): boolean {
  const aboutObject = ABOUT_OBJECT[name];
  return phrases[name] === en.phrases[name] && phrases[aboutObject] !== en.phrases[aboutObject];
}

/** The sentence for an issue that a form shows at a missing property; `undefined` if the usual one is to serve. */
export function wordMissingField(issue: Issue, phrases: LocalePhrases): string | undefined {
  // A plugin may show any other issue at a field too.
  if (!shownAt(issue)?.length || missingProperty(issue) === undefined) return undefined;
  const { requiredBy, misspelt } = builtInParams(issue);
  if (lacks(phrases, requiredBy === undefined ? "fieldRequired" : "fieldRequiredBy")) return undefined;
  const message = requiredBy === undefined ? phrases.fieldRequired?.() : phrases.fieldRequiredBy?.(quote(requiredBy));
  if (message === undefined || misspelt === undefined) return message;
  return lacks(phrases, "fieldMisspelt") ? undefined : phrases.fieldMisspelt?.(message, quote(misspelt));
}
