import type { Expectation } from "../schema/expectation.js";
import { compareText, foremost, groupBy } from "../util/collections.js";
import { dropAccidents, dropMended, dropMoot, dropUnevaluated, type Meant } from "./consequences.js";
import type { Context } from "./context.js";
import { detailOf, type Finding, signatureOf } from "./finding.js";
import { joinMisspelt } from "./misspelt.js";

/** The less an expectation admits, the more it tells. */
function breadth(expected: Expectation | undefined): number {
  return expected ? expected.types.length * 1e9 + expected.values.length : 0;
}

/** Of findings that ask for the same change, the one that says it best. */
export function spokesman(alike: readonly Finding[], { isAuthored, preference }: Context): Finding {
  if (alike.length === 1) return alike[0] as Finding;
  const authored = alike.filter(({ issue }) => isAuthored(issue));
  return foremost(
    authored.length > 0 ? authored : alike,
    (a, b) =>
      preference?.(a.issue, b.issue) ||
      b.likeness - a.likeness ||
      breadth(a.expected) - breadth(b.expected) ||
      a.conditions.length - b.conditions.length ||
      compareText(detailOf(a), detailOf(b)),
  )[0] as Finding;
}

/** One finding per mistake, out of findings that all hold at once. */
export function reduce(all: readonly Finding[], meant: Meant, context: Context): readonly Finding[] {
  const evaluated = dropUnevaluated(all, meant);
  if (evaluated.length < 2) return joinMisspelt(evaluated.length > 0 ? evaluated : all, context.speller);
  const alike = groupBy(dropAccidents(evaluated), signatureOf);
  const distinct = dropMended([...alike.values()].map((group) => spokesman(group, context)));
  return dropMoot(joinMisspelt(distinct, context.speller));
}
