// What a sentence about a mistake goes on to say: how to mend it, or else why the rule applies.
import { type Issue, toPointer } from "@keywright/core/minimal";
import type { LocalePhrases } from "../api/locale.js";
import type { Move, Path } from "../edits/edit.js";
import { actsAs } from "../schema/acts-as.js";
import { LEVELS_FOR_BANS, LEVELS_FOR_OTHERS, type Reason, reasonsFor } from "../schema/reasons.js";
import { isWithin } from "../util/pointer.js";
import { listValues, quote, show, unquoted } from "../util/show.js";
import { type Advice, adviceOf } from "./advice.js";
import { builtInParams } from "./built-in-params.js";
import { withCondition } from "./condition.js";
import { nounFor } from "./expected.js";
import { showAsList, showWithoutList } from "./list-examples.js";
import type { WordIssue, Wording } from "./wording.js";

function nameOf(path: Path): unknown {
  return path.findLast((key) => typeof key === "string");
}

/** Adds where the keys belong. `undefined` if none is misplaced, or the locale cannot say so. */
export function withMoves(message: string, issue: Issue, phrases: LocalePhrases): string | undefined {
  const moves = adviceOf(issue)?.moves;
  if (!moves) return undefined;
  const ways = moves.map((move) => move.moves[0] as Move["moves"][number]);
  const [{ from, to }] = ways as [Move["moves"][number]];
  if (from.at(-1) !== to.at(-1)) return phrases.rename?.(message, show(from.at(-1)), show(to.at(-1)));
  const keys = [...new Set(moves.flatMap((move) => move.moves.map(({ from }) => from.at(-1))))].sort();
  const places = ways.map(({ from, to }) => {
    const isDown = to.length > from.length;
    return (isDown ? phrases.under : phrases.beside)?.(quote(String(nameOf((isDown ? to : from).slice(0, -1)))));
  });
  const place = [...new Set(places)].sort().join(` ${phrases.or} `);
  // What is wrong inside the key's value only follows from its place.
  const isConsequence = isWithin(issue.instanceLocation, toPointer(from)) && message !== phrases.unknownProperty?.();
  return phrases.belongs?.(
    isConsequence ? phrases.notAllowed() : message,
    listValues(keys, phrases, phrases.and),
    keys.length,
    place,
  );
}

/** Adds how to write the value. `undefined` if there is no such advice, or it would give a masked value away. */
function withReplacement(
  message: string,
  { replacement, source }: Advice,
  { phrases, mask }: Wording,
): string | undefined {
  if (!replacement || mask !== undefined) return undefined;
  switch (replacement.kind) {
    case "unquote":
      return phrases.removeQuotes?.(message);
    case "quote":
      return phrases.addQuotes?.(message, unquoted(String(replacement.value)));
    case "respell":
      // A misspelt string has its "did you mean".
      return typeof replacement.value === "boolean" ? phrases.write?.(message, show(replacement.value)) : undefined;
    case "wrap":
      return phrases.makeList?.(message, showAsList(replacement, source));
    case "unwrap":
      return phrases.dropList?.(message, showWithoutList(replacement, source));
  }
}

function withSuggestion(message: string, issue: Issue, phrases: LocalePhrases): string | undefined {
  const { suggestion, allowed, types } = builtInParams(issue);
  if (suggestion === undefined) return undefined;
  const isOnlyChoice = actsAs(issue) === "enum" && allowed?.length === 1 && !types;
  return isOnlyChoice ? message : phrases.didYouMean(message, show(suggestion));
}

function reasonsOf(issue: Issue, advice: Advice | undefined, phrases: LocalePhrases): readonly Reason[] {
  const keyword = actsAs(issue);
  const ofCondition = keyword === "not" || keyword === "false" ? reasonsFor(issue, LEVELS_FOR_BANS) : [];
  if (ofCondition.length > 0 || !advice || !phrases.because) return ofCondition;
  if (advice.bannedFor.length > 0) return advice.bannedFor;
  // A list of names or of contents ends these sentences, and a reason after it would seem to be about that.
  const endsInList = keyword === "additionalProperties" || advice.contents?.each;
  // A value is not the reason for its own rule.
  const isOwnValue = (reason: Reason): boolean =>
    reason.kind === "isNot" && `${reason.path}` === issue.instancePath.at(-1);
  return endsInList ? [] : reasonsFor(issue, LEVELS_FOR_OTHERS).filter((reason) => !isOwnValue(reason));
}

export function withHints(sentence: string, issue: Issue, wording: Wording, wordInner: WordIssue): string {
  const { phrases } = wording;
  const advice = adviceOf(issue);
  const message = advice?.otherwise
    ? phrases.either([sentence, phrases.mustBe(nounFor(advice.otherwise, phrases), undefined)], 0)
    : sentence;
  const mended = advice && (withMoves(message, issue, phrases) ?? withReplacement(message, advice, wording));
  const hinted = mended ?? withSuggestion(message, issue, phrases);
  if (hinted !== undefined) return hinted;
  if (!advice) return withCondition(message, reasonsOf(issue, advice, phrases), wording);
  const { missingValue, isLeftEmpty, obstacle } = advice;
  if (obstacle) return `${message}, ${phrases.and} ${wordInner(obstacle, wording)}`;
  if (isLeftEmpty) return phrases.leftEmpty?.(message) ?? message;
  const completed = missingValue && phrases.whichMustBe?.(message, nounFor(missingValue, phrases));
  return withCondition(completed ?? message, reasonsOf(issue, advice, phrases), wording);
}
