import { isObject, propertyNames, toPointer } from "@keywright/core/minimal";
import { customKeywordsOf } from "../schema/custom-keywords.js";
import { compareText, groupBy } from "../util/collections.js";
import type { SpellChecker } from "../util/spelling.js";
import { declaredBy, outermost } from "./declared.js";
import type { Mistake } from "./mistake.js";

interface Misspelling {
  readonly mistake: Mistake;
  readonly key: string;
  readonly similarity: number;
}

function isWithin(location: string, outer: string): boolean {
  return location.startsWith(outer) && (location.length === outer.length || location[outer.length] === "/");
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
  const { names } = declaredBy(outermost(issue.application), customKeywordsOf(issue));
  const unexpectedKeys = propertyNames(instance, (key) => !names.has(key) || unwanted.has(location + toPointer([key])));
  const misspellings = lacking.flatMap((mistake) => {
    const match = spellChecker.closest(mistake.missing, unexpectedKeys);
    return match ? [{ mistake, key: match.value as string, similarity: match.similarity }] : [];
  });
  misspellings.sort(
    (a, b) => b.similarity - a.similarity || compareText(a.mistake.missing ?? "", b.mistake.missing ?? ""),
  );
  return [...groupBy(misspellings, ({ key }) => key).values()].map(([best]) => best as Misspelling);
}

/** Merges a missing property, the key that misspells it, and all mistakes under that key into one mistake. */
export function joinMisspelt(mistakes: readonly Mistake[], spellChecker: SpellChecker): readonly Mistake[] {
  const lacking = mistakes.filter(({ missing }) => missing !== undefined);
  if (lacking.length === 0) return mistakes;
  const unwanted = new Map(mistakes.filter((one) => one.unwanted).map((one) => [one.location, one]));
  let joined = mistakes;
  for (const group of groupBy(lacking, ({ location }) => location).values()) {
    for (const { mistake, key, similarity } of misspellingsIn(group, unwanted, spellChecker)) {
      const location = mistake.location + toPointer([key]);
      const extra = unwanted.get(location);
      const suggestion = mistake.missing;
      // A misspelt key ranks as deep as a mistake in that key's value would.
      const rank = { similarity, depth: mistake.path.length + 1 };
      const one = extra
        ? { ...extra, params: { suggestion }, ...rank }
        : { ...mistake, params: { misspelt: key, suggestion }, ...rank };
      joined = [...joined.filter((other) => other !== mistake && !isWithin(other.location, location)), one];
    }
  }
  return joined;
}
