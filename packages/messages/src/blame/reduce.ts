import type { Expectation } from "../schema/expectation.js";
import { compareReasons, LEVELS_FOR_BANS, reasonsFor } from "../schema/reasons.js";
import { compareText, groupBy, tiedForFirst } from "../util/collections.js";
import {
  dropLooserBounds,
  dropRedundantUnions,
  dropRepeatedConflicts,
  dropSideEffects,
  dropSuperseded,
  dropUnevaluated,
  type IntendedBranches,
} from "./consequences.js";
import type { ExplainContext } from "./context.js";
import { joinMisspelt } from "./misspelt.js";
import type { Mistake } from "./mistake.js";
import { changeKey, messageKey } from "./mistake-keys.js";

/** How much an expectation accepts. Any type outweighs any list of values. A narrower one makes a better message. */
function breadth(expected: Expectation | undefined): number {
  return expected ? expected.types.length * 1e9 + expected.values.length : 0;
}

/** Of mistakes that ask for the same change, the one to show. */
export function mostInformative(alike: readonly Mistake[], { hasOwnMessage, preference }: ExplainContext): Mistake {
  if (alike.length === 1) return alike[0] as Mistake;
  const withOwnMessage = alike.filter(({ issue }) => hasOwnMessage(issue));
  return tiedForFirst(
    withOwnMessage.length > 0 ? withOwnMessage : alike,
    (a, b) =>
      preference?.(a.issue, b.issue) ||
      b.similarity - a.similarity ||
      breadth(a.expected) - breadth(b.expected) ||
      a.conditions.length - b.conditions.length ||
      compareText(messageKey(a), messageKey(b)) ||
      compareReasons(reasonsFor(a.issue, LEVELS_FOR_BANS), reasonsFor(b.issue, LEVELS_FOR_BANS)),
  )[0] as Mistake;
}

/** Drops duplicates and consequences from the mistakes of one branch, or of the whole schema. */
export function reduceMistakes(
  all: readonly Mistake[],
  intended: IntendedBranches,
  context: ExplainContext,
): readonly Mistake[] {
  const evaluated = dropUnevaluated(all, intended);
  if (evaluated.length < 2) return joinMisspelt(evaluated.length > 0 ? evaluated : all, context.spellChecker);
  const alike = groupBy(dropSideEffects(evaluated), changeKey);
  const choose = (group: readonly Mistake[]): Mistake => mostInformative(group, context);
  const distinct = dropRepeatedConflicts(
    dropLooserBounds(dropRedundantUnions([...alike.values()].map(choose)), context),
    choose,
  );
  return dropSuperseded(joinMisspelt(distinct, context.spellChecker));
}
