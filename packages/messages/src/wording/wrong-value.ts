import type { Issue } from "@keywright/core/minimal";
import type { LocalePhrases } from "../api/locale.js";
import type { Expectation } from "../schema/expectation.js";
import { listValues } from "../util/show.js";
import { adviceOf } from "./advice.js";
import { nounFor, wordExpectation } from "./expected.js";

function withObjectNoun(phrases: LocalePhrases, object: string | undefined): LocalePhrases {
  return object === undefined ? phrases : { ...phrases, types: { ...phrases.types, object } };
}

/** The sentence for a value that has to be replaced, with what `explain` knows about the one to write. */
export function wordWrongValue(expected: Expectation, issue: Issue, phrases: LocalePhrases): string {
  const advice = adviceOf(issue);
  const listed = { ...expected, values: advice?.nearest ?? expected.values };
  const contents = advice?.contents;
  if (!contents) return wordExpectation(listed, issue.instance, phrases);
  const { required, optional, items, values } = contents;
  const names = listValues(required ?? optional ?? [], phrases, phrases.and);
  const object = required ? phrases.objectWith?.(names) : optional && phrases.objectSuchAs?.(names);
  const nouns = withObjectNoun(phrases, object);
  // With `items`, the keys are those of each item.
  const message = wordExpectation(listed, issue.instance, "items" in contents ? phrases : nouns);
  if (items) return phrases.eachItem?.(message, nounFor(items, nouns)) ?? message;
  return (values && phrases.eachValue?.(message, nounFor(values, phrases))) ?? message;
}
