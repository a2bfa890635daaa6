import type { Issue } from "@keywright/core/minimal";
import type { LocalePhrases } from "../api/locale.js";
import { join, listValues, quote, shorten, showPattern } from "../util/show.js";
import { adviceOf } from "./advice.js";
import { builtInParams } from "./built-in-params.js";
import { wordChoiceOfPatterns } from "./pattern.js";

/** Of a long list of names, only the nearest help. */
const NEAREST_SHOWN = 6;

/** An issue of `explain` is shown with its place, which names the key already. */
export function wordForbiddenKey(property: string, issue: Issue, phrases: LocalePhrases): string {
  return (adviceOf(issue) && phrases.unknownProperty?.()) ?? phrases.extraProperty(quote(property));
}

function listNames(names: readonly unknown[], nearest: readonly unknown[] | undefined, phrases: LocalePhrases): string {
  if (!nearest) return listValues(names, phrases, phrases.or);
  return `${listValues(nearest.slice(0, NEAREST_SHOWN), phrases)}, … (${phrases.more(nearest.length - NEAREST_SHOWN)})`;
}

/** The sentence for a key that the schema does not know, with the names that it does. */
export function wordUnknownKey(property: string, issue: Issue, phrases: LocalePhrases): string {
  const { allowed, patterns } = builtInParams(issue);
  const forbidden = wordForbiddenKey(property, issue, phrases);
  if (phrases.because && adviceOf(issue)?.bannedFor.length) return forbidden;
  const message = allowed
    ? phrases.knownProperties(forbidden, listNames(allowed, adviceOf(issue)?.nearest, phrases))
    : forbidden;
  if (!patterns) return message;
  const sources = join(shorten(patterns, showPattern, phrases), phrases.or);
  const rule = wordChoiceOfPatterns(patterns, property, phrases);
  if (allowed) return phrases.otherNames?.(message, rule ?? phrases.pattern(sources)) ?? message;
  return (rule && phrases.nameRule?.(message, rule)) ?? phrases.knownPatterns(message, sources);
}
