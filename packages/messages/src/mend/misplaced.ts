import { toPointer } from "@keywright/core/minimal";
import type { Mistake } from "../blame/mistake.js";
import { changeKey } from "../blame/mistake-keys.js";
import type { Move } from "../edits/edit.js";
import { compareText, groupBy, tiedForFirst } from "../util/collections.js";
import { isWithin } from "../util/pointer.js";
import type { SpellChecker } from "../util/spelling.js";
import { type Guess, MoveFinder } from "./find-moves.js";
import { replacementsFor } from "./replacements.js";
import type { Budget, Trials } from "./trials.js";

interface Confirmed extends Guess {
  readonly mended: readonly Mistake[];
}

/** More places than this to choose from are no help. */
const MAX_CHOICES = 2;

/** Whether a mistake that shows only after the move is one that the misplaced key has hidden. */
function wasHidden({ location, unwanted }: Mistake, { moves, creates }: Move): boolean {
  return moves.some(({ to }) => {
    const moved = toPointer(to);
    return location === moved ? !unwanted : isWithin(location, creates ? toPointer(creates) : moved);
  });
}

/** The mistake to show for all that a move mends: the one at the key, or else one about the object that lacks it. */
function clearest({ mended, move }: Confirmed): Mistake {
  const sources = new Set(move.moves.map(({ from }) => toPointer(from)));
  const rank = ({ location, unwanted }: Mistake): number => {
    if (sources.has(location)) return unwanted ? 0 : 1;
    return [...sources].some((source) => isWithin(location, source)) ? 3 : 2;
  };
  return [...mended].sort((a, b) => rank(a) - rank(b) || compareText(changeKey(a), changeKey(b)))[0] as Mistake;
}

/** Whether the mistake has a cause of its own that is as likely as a move which mends nothing else. */
function hasOtherCause(mistake: Mistake, { likelihood }: Guess): boolean {
  if (likelihood >= 1) return false;
  return mistake.match !== undefined || replacementsFor(mistake, undefined).length > 0;
}

/** Replaces the mistakes that one key in the wrong place causes by a single one, which has the move that mends them. */
export function joinMisplaced(
  mistakes: readonly Mistake[],
  trials: Trials,
  spellChecker: SpellChecker,
  budget: Budget,
): readonly Mistake[] {
  const finder = new MoveFinder(mistakes, spellChecker, budget);
  const left = new Set(mistakes);
  const joined: Mistake[] = [];
  const confirm = (guess: Guess, mistake: Mistake): Confirmed[] => {
    const outcome = trials.try([guess.move], budget);
    if (!outcome?.mended.has(changeKey(mistake))) return [];
    if (!outcome.added.every((added) => guess.isEvident && wasHidden(added, guess.move))) return [];
    const mended = mistakes.filter((one) => outcome.mended.has(changeKey(one)));
    const isOutdone = mended.length === 1 && hasOtherCause(mistake, guess);
    return isOutdone || !mended.every((one) => left.has(one)) ? [] : [{ ...guess, mended }];
  };
  // Sorted, so that the result does not depend on the order of keys.
  for (const mistake of [...mistakes].sort((a, b) => compareText(a.location, b.location))) {
    if (!left.has(mistake)) continue;
    const distinct = groupBy(finder.guessesFor(mistake), ({ move }) => JSON.stringify(move));
    const confirmed = [...distinct.values()].flatMap((alike) => confirm(alike.at(-1) as Guess, mistake));
    const best = tiedForFirst(confirmed, (a, b) => b.mended.length - a.mended.length || b.likelihood - a.likelihood);
    const [first] = best;
    if (!first || best.length > (first.likelihood > 0 ? MAX_CHOICES : 1)) continue;
    const mended = first.mended.filter((one) => best.every((other) => other.mended.includes(one)));
    for (const one of mended) left.delete(one);
    const shown = clearest({ ...first, mended });
    joined.push({
      ...shown,
      params: undefined,
      // A form shows it at the misplaced key, not at a property that the key's value seems to lack.
      missing: first.move.moves.some(({ from }) => isWithin(shown.location, toPointer(from)))
        ? undefined
        : shown.missing,
      match: undefined,
      repairs: undefined,
      moves: best.map(({ move }) => move),
    });
  }
  return joined.length === 0 ? mistakes : [...left, ...joined];
}
