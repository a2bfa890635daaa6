import type { Issue } from "@keywright/core/minimal";
import type { DataSource } from "../api/source.js";
import type { Move, Replacement } from "../edits/edit.js";
import type { Expectation } from "../schema/expectation.js";
import type { Reason } from "../schema/reasons.js";
import { createNotes } from "../util/notes.js";

/** The keys that an object must have, or else the few that it may have. */
export interface Keys {
  readonly names: readonly string[];
  readonly areRequired: boolean;
}

export interface Contents {
  /** For an array, these are about each item. For an object, `each` is about each value. */
  readonly type: "array" | "object";
  readonly keys: Keys | undefined;
  readonly each: Expectation | undefined;
}

/** What `explain` found out about how to mend an issue. */
export interface Advice {
  /** The value in the notation that was probably meant. */
  readonly replacement: Replacement | undefined;
  readonly source: DataSource | undefined;
  /** Equally likely moves of the keys that cause the issue. */
  readonly moves: readonly Move[] | undefined;
  /** What was meant, where the value's own type would be accepted too. */
  readonly meant: Expectation | undefined;
  /** What a string in place of the value would still have to meet. */
  readonly obstacle: Issue | undefined;
  /** What other branches of a union would take. */
  readonly otherwise: Expectation | undefined;
  /** What the array or object that is expected would hold. */
  readonly contents: Contents | undefined;
  /** Why a key that the schema knows is not allowed here. */
  readonly bannedFor: readonly Reason[];
  /** The few values that a missing property may have. */
  readonly missingValue: Expectation | undefined;
  /** Set if the file has a key with nothing after it. */
  readonly isLeftEmpty: boolean;
  /** A long list of allowed values or names, the nearest to what is written first. */
  readonly nearest: readonly unknown[] | undefined;
}

/** By the params of an issue that `explain` returns, since they outlast `derive`. */
const adviceByParams = /* @__PURE__ */ createNotes<Advice>();

/** `undefined` for an issue that `explain` did not return. */
export function adviceOf({ params }: Issue): Advice | undefined {
  return adviceByParams.get(params);
}

/** Every member is set, so that none can come from `Object.prototype`. */
export const NO_ADVICE: Advice = {
  replacement: undefined,
  source: undefined,
  moves: undefined,
  meant: undefined,
  obstacle: undefined,
  otherwise: undefined,
  contents: undefined,
  bannedFor: [],
  missingValue: undefined,
  isLeftEmpty: false,
  nearest: undefined,
};

export function noteAdvice({ params }: Issue, advice: Advice): void {
  adviceByParams.set(params, advice);
}
