import type { Facts } from "../../api/keyword.js";
import type { Subschema } from "../../api/subschema.js";
import type { Key } from "../../json/types.js";
import { PlaceScope, type Visit } from "../place/place-scope.js";
import type { EngineScope } from "../place/tracked-sites.js";
import type { Check, Pending } from "./checks.js";

/** Among the evaluated keys, it says that a pending check may change them. No data has such a key. */
export const UNKNOWN_KEYS: Key = -1;

/** What a keyword's facts tell about how its verdict follows from those of its subschemas. */
export type Combination = "all" | "some" | undefined;

export function combinationOf({ complete, some, one }: Facts = {}): Combination {
  if (!complete || one) return undefined;
  return some ? "some" : "all";
}

/**
 * The scope of a keyword whose verdict may wait for checks. The engines know two verdicts, so the third, "undecided",
 * is `true` with something added to the call's pending checks. `false` is always final.
 */
export class WaitingScope extends PlaceScope<Pending> {
  readonly #combination: Combination;
  /** Whether this is the search for issues, in which the verdict is known already. */
  readonly #reports: boolean;
  /** Whether the keyword was given a made-up answer, so that what it goes on to do may be the wrong thing. */
  #guessed = false;
  #undecided = false;
  #failed = false;

  constructor(
    engineScope: EngineScope,
    instance: unknown,
    readsPlace: boolean,
    tracked: ReadonlySet<Subschema>,
    combination: Combination,
  ) {
    super(engineScope, instance, readsPlace, tracked);
    this.#combination = combination;
    this.#reports = engineScope.exhaustive;
  }

  // After a made-up failure, the keyword is to go on to its other subschemas, so that their checks run side by side.
  override get exhaustive(): boolean {
    return this.#guessed || super.exhaustive;
  }

  /** The check's answer. Without one yet, the keyword is undecided. */
  answerTo<Answer>(check: Check<Answer>): Answer | undefined {
    if (check.answer !== undefined) return check.answer;
    this.call.pending.push({ check, place: this.place });
    this.#guessed = true;
    return undefined;
  }

  /** The verdict for the engine, from the one that the keyword returned. */
  conclude(valid: boolean): boolean {
    if (this.#guessed) return true;
    const isFinal = this.#failed && (this.#reports || this.#combination === "all");
    return valid || (this.#undecided && !isFinal);
  }

  protected override visit(method: Visit, subschema: Subschema, value: unknown, key: Key | undefined): boolean {
    const applies = method === "apply" || method === "applyAt";
    // As `then` does, what is applied after a test depends on its answer.
    if (applies && this.#guessed) return true;
    const { pending } = this.call;
    const { length } = pending;
    if (!super.visit(method, subschema, value, key)) {
      // No check can mend a failure, but it may find further issues.
      if (!(applies && this.#reports)) pending.length = length;
      this.#failed ||= applies;
      return false;
    }
    if (pending.length === length) return true;
    this.#undecided = true;
    if (applies) return true;
    this.#guessed = true;
    this.markEvaluated(UNKNOWN_KEYS);
    // `anyOf` stops at a branch that may pass, since the checks of later ones may never be needed.
    return this.#combination === "some";
  }
}
