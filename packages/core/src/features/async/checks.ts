import type { AsyncOptions } from "../../api/validator.js";
import type { Place } from "../place/place.js";
import type { TrackedCall } from "../place/tracked-call.js";

/** One asynchronous keyword or format, for one value. */
export interface Check<Answer = unknown> {
  readonly ask: () => Promise<Answer>;
  answer: Answer | undefined;
}

/** A check without an answer that a run has come to. */
export interface Pending {
  readonly check: Check;
  readonly place: Place;
}

export interface AsyncCall extends TrackedCall<Pending> {
  readonly checks: Checks;
}

/** By their owner, and then by their subject. */
export type CheckTable = Map<object, Map<unknown, Check>>;

/** The checks of one call of `validateAsync`, which all its runs share. */
export class Checks {
  readonly options: AsyncOptions;
  readonly root: Place;
  /** Whether the result is settled, so that no further check will start. */
  settled = false;
  readonly #byOwner: CheckTable;

  constructor(options: AsyncOptions, root: Place, table: CheckTable) {
    this.options = options;
    this.root = root;
    this.#byOwner = table;
  }

  /** `owner` is a keyword's site or a format; `subject` is the value, or the place where the answer depends on that. */
  of<Answer>(owner: object, subject: unknown, ask: () => Promise<Answer>): Check<Answer> {
    const checks = this.#byOwner.get(owner) ?? new Map<unknown, Check>();
    const check = checks.get(subject) ?? { ask, answer: undefined };
    this.#byOwner.set(owner, checks.set(subject, check));
    return check as Check<Answer>;
  }
}
