import { type Application, type Issue, isObject, propertyNames, Types, toPointer } from "@keywright/core/minimal";
import type { Mistake } from "../blame/mistake.js";
import { type Move, type Path, renaming } from "../edits/edit.js";
import { rewritingsOf } from "../edits/rewritings.js";
import { admitsTypeOf, unnamedPropertySchemas } from "../schema/children.js";
import { hasOnly } from "../schema/constraints.js";
import { declaredBy } from "../schema/declared.js";
import { childOf } from "../util/properties.js";
import { isSameWord, type SpellChecker } from "../util/spelling.js";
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
const PLACE_COST = 20;

/** A key with nothing under it was meant to have something; one that is absent may not be meant at all. */
function likelihoodOf({ value }: Place): number {
  if (value === undefined) return 0;
  return value === null ? 2 : 1;
}

/** Whether every key on the way to the issue is one that its object's schema names, as most are. */
function isReachedByName(issue: Issue, path: Path): boolean {
  let depth = 0;
  for (let at: Application | undefined = issue.application; at; at = at.parent) {
    if (at.key === undefined) continue;
    if (typeof at.key === "string" && at.keyword !== "properties") return false;
    depth++;
  }
  return depth === path.length;
}

/** Finds the keys that may be one level too high or too low, or misspelt where any name is allowed. */
export class MoveFinder {
  readonly #budget: Budget;
  readonly #spellChecker: SpellChecker;
  /** By location. */
  readonly #mistakes: ReadonlyMap<string, Mistake>;

  constructor(mistakes: readonly Mistake[], spellChecker: SpellChecker, budget: Budget) {
    this.#budget = budget;
    this.#spellChecker = spellChecker;
    this.#mistakes = new Map(mistakes.map((mistake) => [mistake.location, mistake]));
  }

  guessesFor(mistake: Mistake): Guess[] {
    if (this.#budget.left <= 0 || (mistake.match && isSameWord(mistake.match))) return [];
    this.#budget.left -= PLACE_COST * mistake.path.length;
    return [
      ...this.#awayFrom(mistake),
      ...(mistake.unwanted ? [] : this.#into(mistake)),
      ...this.#misspeltTests(mistake),
    ];
  }

  /** For the keys on the way to the mistake that the schema does not expect: where else they could be. */
  #awayFrom({ issue, path, unwanted }: Mistake): Guess[] {
    if (!unwanted && isReachedByName(issue, path)) return [];
    return path.slice(-MAX_LEVELS).flatMap((key, index, last) => {
      if (typeof key !== "string") return [];
      const holder = Place.of(issue, path.slice(0, index - last.length));
      const isEvident = unwanted === true && index === last.length - 1;
      if (this.#budget.left <= 0 || (!isEvident && holder.declares(key))) return [];
      const below = [...new Set([...holder.keys, ...holder.names])];
      const targets = this.#neighboursOf(holder, issue, below).filter((target) => this.#takes(target, key, holder));
      const guesses = targets.flatMap((target) => this.#guess(holder, target, key, isEvident));
      return isEvident ? guesses : [...guesses, ...this.#respellings(holder, key)];
    });
  }

  /** For an object that lacks something: the keys nearby that could be meant for it. */
  #into({ issue, path, missing }: Mistake): Guess[] {
    if (typeof issue.instance !== "object") return [];
    const target = Place.of(issue, path);
    if (target.value !== null && !isObject(target.value)) return [];
    const holders = this.#neighboursOf(target, issue, target.keys).filter(({ value }) => isObject(value));
    if (target.value === null) return holders.flatMap((holder) => this.#guess(holder, target, undefined, true));
    const names = missing === undefined ? [...target.names] : [missing];
    this.#budget.left -= holders.length * names.length;
    const guesses = holders.flatMap((holder) =>
      names
        .filter((name) => holder.has(name) && this.#isStray(holder, name) && this.#takes(target, name, holder))
        .flatMap((name) => this.#guess(holder, target, name, true)),
    );
    return missing === undefined
      ? guesses
      : [...guesses, ...this.#guess(target, target.child(missing), undefined, true)];
  }

  /** For a mistake under a condition: the keys that the condition would have read, but for their spelling. */
  #misspeltTests({ issue, path, conditions }: Mistake): Guess[] {
    const [condition] = conditions;
    if (!condition) return [];
    const holder = Place.of(issue, path.slice(0, condition.depth));
    this.#budget.left -= holder.keys.length;
    const strays = holder.keys.filter((key) => !holder.declares(key));
    return [...declaredBy(condition.test, holder.custom).names].flatMap((name) => {
      const match = holder.has(name) ? undefined : this.#spellChecker.closest(name, strays);
      return match?.isClear
        ? { move: renaming([...holder.path, match.value as string], name), likelihood: 3, isEvident: false }
        : [];
    });
  }

  /** The object above, and those at the keys `below`. The only item of a list counts as the list. */
  #neighboursOf(place: Place, issue: Issue, below: readonly string[]): Place[] {
    if (this.#budget.left <= 0) return [];
    this.#budget.left -= PLACE_COST * below.length;
    const neighbours = below.flatMap((key) => {
      const value = childOf(place.value, key);
      if (Array.isArray(value))
        return value.length === 1 && isObject(childOf(value, 0)) ? place.child(key).child(0) : [];
      return value === undefined || typeof value === "object" ? place.child(key) : [];
    });
    const above = place.path.findLastIndex((key) => typeof key === "string");
    return above < 0 ? neighbours : [Place.of(issue, place.path.slice(0, above)), ...neighbours];
  }

  #mistakeAt({ path }: Place, key: string): Mistake | undefined {
    return this.#mistakes.get(toPointer([...path, key]));
  }

  #isStray(holder: Place, key: string): boolean {
    return !holder.declares(key) || this.#mistakeAt(holder, key)?.unwanted === true;
  }

  /** Whether the key and its value would suit the target. */
  #takes(target: Place, key: string, holder: Place): boolean {
    this.#budget.left -= PLACE_COST;
    const isInsideKey = target.path[holder.path.length] === key;
    const takesObjects = target.schemas.some(({ summary }) => summary.types & Types.object);
    if (this.#budget.left <= 0 || isInsideKey || target.has(key) || !takesObjects) return false;
    const { value } = holder.child(key);
    const entry = target.child(key);
    const isAdmitted = admitsTypeOf(entry.schemas, value);
    // The value may have a slip of its own.
    if (target.declares(key))
      return isAdmitted || rewritingsOf(value).some((other) => admitsTypeOf(entry.schemas, other.value));
    if (!isAdmitted) return false;
    // Any name would suit a map. So it must have been left empty, or the value must look like one of its entries.
    if (target.value === undefined) return false;
    const keys = isObject(value) ? propertyNames(value) : [];
    return target.value === null || (keys.length > 0 && keys.every((name) => entry.declares(name)));
  }

  /** The keys that one move takes along, if the target has to be made for them. */
  #keysFor(target: Place, holder: Place): string[] {
    if (this.#budget.left <= 0) return [];
    const strays = holder.keys.filter((key) => this.#isStray(holder, key) && this.#takes(target, key, holder));
    const declared = strays.filter((key) => target.declares(key));
    if (declared.length > 0) return declared;
    const mistaken = strays.filter((key) => this.#mistakeAt(holder, key) && !this.#mistakeAt(holder, key)?.match);
    if (mistaken.length > 0) return mistaken;
    // Keys that are valid where they are may be meant to be there, and those of a map are.
    const isMap = unnamedPropertySchemas(holder.schemas, holder.custom).some(({ schema }) => !hasOnly(schema));
    const others = isMap ? [] : strays.filter((key) => !this.#mistakeAt(holder, key) && !/^(\$|x-)/.test(key));
    return others.length === 1 ? others : [];
  }

  #guess(holder: Place, target: Place, key: string | undefined, isEvident: boolean): Guess[] {
    const creates = isObject(target.value) ? undefined : target.path;
    const keys = creates || key === undefined ? this.#keysFor(target, holder) : [key];
    // The list may be cut short.
    if (this.#budget.left <= 0) return [];
    const moves = keys.map((name) => ({ from: [...holder.path, name], to: [...target.path, name] }));
    if (key === undefined ? keys.length === 0 : !keys.includes(key)) return [];
    const likelihood = target.declares(keys[0] as string) ? likelihoodOf(target) : 0.5;
    return [{ move: { kind: "move", moves, creates }, likelihood, isEvident }];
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
