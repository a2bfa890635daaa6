import { toPointer } from "@keywright/core/minimal";
import type { Mistake } from "../blame/mistake.js";
import { changeKey } from "../blame/mistake-keys.js";
import type { Move } from "../edits/edit.js";
import { compareText, tiedForFirst } from "../util/collections.js";
import { isWithin } from "../util/pointer.js";
import type { SpellChecker } from "../util/spelling.js";
import { type Guess, MoveFinder } from "./find-moves.js";
import { replacementsFor } from "./replacements.js";
import type { Budget, Outcome, Trials } from "./trials.js";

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

/** The guesses for all the mistakes that a trial bears out. */
function confirmedGuesses(
  mistakes: readonly Mistake[],
  finder: MoveFinder,
  trials: Trials,
  budget: Budget,
): Confirmed[] {
  const tried = new Map<string, Outcome | undefined>();
  const confirmed = new Map<string, Confirmed>();
  for (const mistake of mistakes) {
    for (const guess of finder.guessesFor(mistake)) {
      const key = JSON.stringify(guess.move);
      if (!tried.has(key)) tried.set(key, trials.try([guess.move], budget));
      const outcome = tried.get(key);
      if (confirmed.has(key) || !outcome?.mended.has(changeKey(mistake))) continue;
      if (!outcome.added.every((added) => guess.isEvident && wasHidden(added, guess.move))) continue;
      const mended = mistakes.filter((one) => outcome.mended.has(changeKey(one)));
      if (mended.length > 1 || !hasOtherCause(mistake, guess)) confirmed.set(key, { ...guess, mended });
    }
  }
  return [...confirmed.values()];
}

/** Whether two moves take the same key, or mend the same mistake, so that only one of them can be meant. */
function areRivals(a: Confirmed, b: Confirmed): boolean {
  const sources = a.move.moves.map(({ from }) => toPointer(from));
  return (
    a.mended.some((one) => b.mended.includes(one)) || b.move.moves.some(({ from }) => sources.includes(toPointer(from)))
  );
}

function likeliestFirst(a: Confirmed, b: Confirmed): number {
  return b.mended.length - a.mended.length || b.likelihood - a.likelihood;
}

function withMoves(shown: Mistake, moves: readonly Move[]): Mistake {
  const isInKey = moves.some((move) => move.moves.some(({ from }) => isWithin(shown.location, toPointer(from))));
  // A form shows it at the misplaced key, not at a property that the key's value seems to lack.
  const missing = isInKey ? undefined : shown.missing;
  return { ...shown, params: undefined, match: undefined, repairs: undefined, missing, moves };
}

/** Replaces the mistakes that one key in the wrong place causes by a single one, which has the move that mends them. */
export function joinMisplaced(
  mistakes: readonly Mistake[],
  trials: Trials,
  spellChecker: SpellChecker,
  budget: Budget,
): readonly Mistake[] {
  // Sorted, so that the result does not depend on the order of keys.
  const sorted = [...mistakes].sort((a, b) => compareText(a.location, b.location));
  let open = confirmedGuesses(sorted, new MoveFinder(mistakes, spellChecker, budget), trials, budget).sort(
    likeliestFirst,
  );
  const left = new Set(mistakes);
  const joined: Mistake[] = [];
  for (let first = open.at(0); first; first = open.at(0)) {
    const rivals = open.filter((other) => areRivals(first, other));
    open = open.filter((other) => !rivals.includes(other));
    const best = tiedForFirst(rivals, likeliestFirst);
    const mended = first.mended.filter((one) => best.every((other) => other.mended.includes(one)));
    if (mended.length === 0 || best.length > (first.likelihood > 0 ? MAX_CHOICES : 1)) continue;
    for (const one of mended) left.delete(one);
    joined.push(
      withMoves(
        clearest({ ...first, mended }),
        best.map(({ move }) => move),
      ),
    );
  }
  return joined.length === 0 ? mistakes : [...left, ...joined];
}
