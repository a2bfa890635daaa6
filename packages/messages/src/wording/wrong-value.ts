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
  const { contents, nearest, isTypeAccepted } = adviceOf(issue) ?? {};
  if (isTypeAccepted) return phrases.mustBe(nounFor(expected, phrases), undefined);
  const { required, optional, items, values } = contents ?? {};
  const names = listValues(required ?? optional ?? [], phrases, phrases.and);
  const object = required ? phrases.objectWith?.(names) : optional && phrases.objectSuchAs?.(names);
  const message = wordExpectation(
    { ...expected, values: nearest ?? expected.values },
    issue.instance,
    withObjectNoun(phrases, object),
  );
  if (items) return phrases.eachItem?.(message, nounFor(items, phrases)) ?? message;
  return (values && phrases.eachValue?.(message, nounFor(values, phrases))) ?? message;
}
