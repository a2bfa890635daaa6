import { isObject, propertyNames, toPointer } from "@keywright/core/minimal";
import { customKeywordsOf } from "../schema/custom-keywords.js";
import { declaredBy, outermost } from "../schema/declared.js";
import { compareText, groupBy } from "../util/collections.js";
import { isWithin } from "../util/pointer.js";
import type { SpellChecker, SpellingMatch } from "../util/spelling.js";
import type { Mistake } from "./mistake.js";

interface Misspelling {
  readonly mistake: Mistake;
  readonly key: string;
  readonly match: SpellingMatch;
}

function doubtful(match: SpellingMatch | undefined): SpellingMatch | undefined {
  return match && { ...match, isClear: false };
}

/** Pairs each property that one object lacks with a similar key of that object which is forbidden or undeclared. */
function misspellingsIn(
  lacking: readonly Mistake[],
  unwanted: ReadonlyMap<string, Mistake>,
  spellChecker: SpellChecker,
): Misspelling[] {
  const { issue, location } = lacking[0] as Mistake;
  const { instance } = issue;
  if (!isObject(instance)) return [];
  const { names, inDependencies } = declaredBy(outermost(issue.application), customKeywordsOf(issue));
  const isUnexpected = (key: string): boolean =>
    !(names.has(key) || inDependencies.has(key)) || unwanted.has(location + toPointer([key]));
  const unexpectedKeys = propertyNames(instance, isUnexpected);
  const forbiddenKeys = unexpectedKeys.filter((key) => unwanted.has(location + toPointer([key])));
  const misspellings = lacking.flatMap((mistake) => {
    // "job" may be short for "job_name", but only if it is not allowed itself.
    const match =
      spellChecker.closest(mistake.missing, unexpectedKeys) ??
      doubtful(spellChecker.closestOrPrefix(mistake.missing, forbiddenKeys));
    return match ? [{ mistake, key: match.value as string, match }] : [];
  });
  misspellings.sort(
    (a, b) => b.match.similarity - a.match.similarity || compareText(a.mistake.missing ?? "", b.mistake.missing ?? ""),
  );
  return [...groupBy(misspellings, ({ key }) => key).values()].map((rivals) => {
    const [best, second] = rivals as [Misspelling, Misspelling?];
    const isClear = best.match.isClear && second?.match.similarity !== best.match.similarity;
    return { ...best, match: { ...best.match, value: best.mistake.missing, isClear } };
  });
}

/** Merges a missing property, the key that misspells it, and all mistakes under that key into one mistake. */
export function joinMisspelt(mistakes: readonly Mistake[], spellChecker: SpellChecker): readonly Mistake[] {
  const lacking = mistakes.filter(({ missing }) => missing !== undefined);
  if (lacking.length === 0) return mistakes;
  const unwanted = new Map(mistakes.filter((one) => one.unwanted).map((one) => [one.location, one]));
  let joined = mistakes;
  for (const group of groupBy(lacking, ({ location }) => location).values()) {
    for (const { mistake, key, match } of misspellingsIn(group, unwanted, spellChecker)) {
      const location = mistake.location + toPointer([key]);
      const extra = unwanted.get(location);
      const suggestion = mistake.missing;
      // A misspelt key ranks as deep as a mistake in that key's value would.
      const rank = { match, similarity: match.similarity, depth: mistake.path.length + 1 };
      const one = extra
        ? { ...extra, params: { suggestion }, ...rank }
        : { ...mistake, params: { misspelt: key, suggestion }, ...rank };
      joined = [...joined.filter((other) => other !== mistake && !isWithin(other.location, location)), one];
    }
  }
  return joined;
}
