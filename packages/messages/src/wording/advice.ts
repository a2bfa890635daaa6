import type { Issue } from "@keywright/core/minimal";
import type { DataSource } from "../api/source.js";
import type { Move, Replacement } from "../edits/edit.js";
import type { Expectation } from "../schema/expectation.js";
import type { Reason } from "../schema/reasons.js";

/** What `explain` found out about how to mend an issue. */
export interface Advice {
  /** The value in the notation that was probably meant. */
  readonly replacement?: Replacement | undefined;
  readonly source?: DataSource | undefined;
  /** Equally likely moves of the keys that cause the issue. */
  readonly moves?: readonly Move[];
  /** What was meant, where the value's own type would be accepted too. */
  readonly meant?: Expectation | undefined;
  /** What a string in place of the value would still have to meet. */
  readonly obstacle?: Issue | undefined;
  /** What other branches of a union would take. */
  readonly otherwise?: Expectation | undefined;
  /** What the array or object that is expected would hold. */
  readonly contents?:
    | {
        readonly items?: Expectation | undefined;
        readonly values?: Expectation | undefined;
        readonly required?: readonly string[];
        readonly optional?: readonly string[];
      }
    | undefined;
  /** Why a key that the schema knows is not allowed here. */
  readonly bannedFor?: readonly Reason[];
  /** The few values that a missing property may have. */
  readonly missingValue?: Expectation | undefined;
  /** Set if the file has a key with nothing after it. */
  readonly isLeftEmpty?: boolean | undefined;
  /** A long list of allowed values or names, the nearest to what is written first. */
  readonly nearest?: readonly unknown[] | undefined;
}

/** By the params of an issue that `explain` returns, since they outlast `derive`. */
const adviceByParams = /* @__PURE__ */ new WeakMap<object, Advice>();

/** `undefined` for an issue that `explain` did not return. */
export function adviceOf({ params }: Issue): Advice | undefined {
  return adviceByParams.get(params);
}

/** Keeps copies without a prototype, so that no member can come from `Object.prototype`. */
export function noteAdvice({ params }: Issue, advice: Advice): void {
  const copy: { -readonly [Name in keyof Advice]: Advice[Name] } = Object.assign(Object.create(null), advice);
  copy.contents &&= Object.assign(Object.create(null), copy.contents);
  adviceByParams.set(params, copy);
}
