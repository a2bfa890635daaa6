import type { Issue } from "@keywright/core/minimal";
import type { LocalePhrases } from "../api/locale.js";
import type { Expectation } from "../schema/expectation.js";
import { listValues } from "../util/show.js";
import { adviceOf, type Keys } from "./advice.js";
import { nounFor, wordExpectation } from "./expected.js";

/** Phrases in which "an object" names these keys. */
function withKeys(phrases: LocalePhrases, keys: Keys | undefined): LocalePhrases {
  const noun = keys?.areRequired ? phrases.objectWith : phrases.objectSuchAs;
  const object = keys && noun?.(listValues(keys.names, phrases, phrases.and));
  return object ? { ...phrases, types: { ...phrases.types, object } } : phrases;
}

/** The sentence for a value that has to be replaced, with what `explain` knows about the one to write. */
export function wordWrongValue(expected: Expectation, issue: Issue, phrases: LocalePhrases): string {
  const advice = adviceOf(issue);
  const listed = { ...expected, values: advice?.nearest ?? expected.values };
  const contents = advice?.contents;
  if (!contents) return wordExpectation(listed, issue.instance, phrases);
  const { type, keys, each } = contents;
  const nouns = withKeys(phrases, keys);
  const message = wordExpectation(listed, issue.instance, type === "object" ? nouns : phrases);
  return (
    (each && (type === "array" ? phrases.eachItem : phrases.eachValue)?.(message, nounFor(each, nouns))) ?? message
  );
}
