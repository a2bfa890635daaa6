import { type Issue, isObject, own, Types } from "@keywright/core/minimal";
import type { Mistake } from "../blame/mistake.js";
import { type Move, renaming } from "../edits/edit.js";
import { admitsTypeOf } from "../schema/children.js";
import type { SpellChecker } from "../util/spelling.js";
import { Place } from "./place.js";
import type { Budget } from "./trials.js";

/** A move that may mend a mistake. */
export interface Guess {
  readonly move: Move;
  /** Higher for a likelier one. */
  readonly likelihood: number;
  /** Whether the schema forbids the key or lacks it elsewhere. If not, the key may be a name that the user chose. */
  readonly isEvident: boolean;
}

/** A mistake may lie this many levels inside the value of a key that is in the wrong place. */
const MAX_LEVELS = 3;
/** Looking at a place takes about as long as validating this many values. */
const PLACE_COST = 10;

/** An object that was written without any property was meant to have some; one that is absent may not be meant at all. */
function likelihoodOf({ value, keys }: Place): number {
  if (value === undefined) return 0;
  return keys.length === 0 ? 2 : 1;
}

/** Finds the keys that may be one level too high or too low, or misspelt where any name is allowed. */
export class MoveFinder {
  readonly #budget: Budget;
  readonly #spellChecker: SpellChecker;
  /** The keys that are not allowed where they are, by their JSON path. */
  readonly #unwanted: ReadonlySet<string>;

  constructor(mistakes: readonly Mistake[], spellChecker: SpellChecker, budget: Budget) {
    this.#budget = budget;
    this.#spellChecker = spellChecker;
    this.#unwanted = new Set(mistakes.filter(({ unwanted }) => unwanted).map(({ path }) => JSON.stringify(path)));
  }

  guessesFor(mistake: Mistake): Guess[] {
    if (this.#budget.left <= 0 || (mistake.match?.similarity ?? 0) > 0.99) return [];
    this.#budget.left -= PLACE_COST * mistake.path.length;
    return [...this.#awayFrom(mistake), ...(mistake.unwanted ? [] : this.#into(mistake))];
  }

  /** For the keys on the way to the mistake that the schema does not expect: where else they could be. */
  #awayFrom({ issue, path, unwanted }: Mistake): Guess[] {
    return path.slice(-MAX_LEVELS).flatMap((key, index, last) => {
      if (typeof key !== "string") return [];
      const holder = Place.of(issue, path.slice(0, index - last.length));
      const isEvident = unwanted === true && index === last.length - 1;
      if (!isEvident && holder.declares(key)) return [];
      const targets = this.#neighboursOf(holder, issue).filter((target) => this.#takes(target, key, holder));
      const guesses = targets.map((target) => this.#guess(holder, target, key, isEvident));
      return isEvident ? guesses : [...guesses, ...this.#respellings(holder, key)];
    });
  }

  /** For an object that lacks something: the keys nearby that could be meant for it. */
  #into({ issue, path, missing }: Mistake): Guess[] {
    const target = Place.of(issue, path);
    if (target.value !== null && !isObject(target.value)) return [];
    const names = missing === undefined ? [...target.names] : [missing];
    const holders = names.length === 0 ? [] : this.#neighboursOf(target, issue).filter(({ value }) => isObject(value));
    this.#budget.left -= holders.length * names.length;
    const guesses = holders.flatMap((holder) =>
      names
        .filter((name) => holder.has(name) && this.#isStray(holder, name) && this.#takes(target, name, holder))
        // One move takes all the keys to an object that has to be made.
        .slice(0, target.value === null ? 1 : undefined)
        .map((name) => this.#guess(holder, target, name, true)),
    );
    const absent = missing === undefined ? undefined : target.child(missing);
    const key =
      absent &&
      target.keys.find((key) => absent.declares(key) && this.#isStray(target, key) && this.#takes(absent, key, target));
    return absent && key !== undefined ? [...guesses, this.#guess(target, absent, key, true)] : guesses;
  }

  /** The object above, and those below. The only item of a list counts as the list. */
  #neighboursOf(place: Place, issue: Issue): Place[] {
    if (this.#budget.left <= 0) return [];
    const below = place.value === null ? [] : [...new Set([...place.keys, ...place.names])];
    this.#budget.left -= PLACE_COST * below.length;
    const neighbours = below.flatMap((key) => {
      const value = own(place.value, key);
      if (Array.isArray(value)) return value.length === 1 && isObject(value[0]) ? place.child(key).child(0) : [];
      return value === undefined || typeof value === "object" ? place.child(key) : [];
    });
    const above = place.path.findLastIndex((key) => typeof key === "string");
    return above < 0 ? neighbours : [Place.of(issue, place.path.slice(0, above)), ...neighbours];
  }

  #isStray(holder: Place, key: string): boolean {
    return !holder.declares(key) || this.#unwanted.has(JSON.stringify([...holder.path, key]));
  }

  /** Whether the key and its value would suit the target. One that takes any name counts only if it was left empty. */
  #takes(target: Place, key: string, holder: Place): boolean {
    const isInsideKey = target.path[holder.path.length] === key;
    if (isInsideKey || target.has(key) || !target.schemas.some(({ summary }) => summary.types & Types.object))
      return false;
    if (
      !target.declares(key) &&
      (target.value === undefined ||
        target.keys.length > 0 ||
        !this.#unwanted.has(JSON.stringify([...holder.path, key])))
    )
      return false;
    return admitsTypeOf(target.child(key).schemas, holder.child(key).value);
  }

  #guess(holder: Place, target: Place, key: string, isEvident: boolean): Guess {
    const creates = isObject(target.value) ? undefined : target.path;
    const goesAlong = (other: string): boolean =>
      target.declares(other) === target.declares(key) &&
      this.#isStray(holder, other) &&
      this.#takes(target, other, holder);
    const keys = creates ? holder.keys.filter((other) => other === key || goesAlong(other)) : [key];
    this.#budget.left -= creates ? PLACE_COST * holder.keys.length : 0;
    const moves = keys.map((name) => ({ from: [...holder.path, name], to: [...target.path, name] }));
    return {
      move: { kind: "move", moves, creates },
      likelihood: target.declares(key) ? likelihoodOf(target) : 0.5,
      isEvident,
    };
  }

  #respellings(holder: Place, key: string): Guess[] {
    const match = this.#spellChecker.closest(
      key,
      [...holder.names].filter((name) => !holder.has(name)),
    );
    if (!match?.isClear) return [];
    return [{ move: renaming([...holder.path, key], match.value as string), likelihood: 3, isEvident: false }];
  }
}
