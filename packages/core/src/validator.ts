import type { StandardSchemaV1 } from "@standard-schema/spec";
import { listIssues, ValidationError } from "./errors.js";
import { Recorder, Unit } from "./interpret/recorder.js";
import { Recording } from "./interpret/recording.js";
import { guarded, IssueFinder } from "./interpret/search.js";
import { bare, isObject, type Schema } from "./json/types.js";
import { withoutOverflow } from "./limits.js";
import { createEvaluation } from "./output/evaluation.js";
import type { Evaluation } from "./output/evaluation-types.js";
import { Frame } from "./output/frame.js";
import type { Issue, WordingOptions } from "./output/issue-types.js";
import type { Hooks } from "./plugins/hooks.js";
import type { Program } from "./program.js";

export type Result<T = unknown> =
  | { readonly valid: true; readonly value: T; readonly errors: readonly Issue[]; readonly truncated?: undefined }
  | {
      readonly valid: false;
      readonly value?: undefined;
      readonly errors: readonly Issue[];
      /** Whether there were more issues than `limits.maxErrors`. */
      readonly truncated: boolean;
    };

/** A compiled schema. Its methods work unbound. */
export interface Validator<T = unknown> extends StandardSchemaV1<T> {
  readonly schema: Schema;
  /** A value that has the type already may still be invalid, so it is not narrowed. */
  isValid(this: void, data: T): boolean;
  isValid(this: void, data: unknown): data is T;
  readonly validate: Worded<Result<T>>;
  /** Returns the value, or throws a `ValidationError`. */
  readonly assert: Worded<T>;
  /** Finds the issues as they are asked for, so `limits.maxErrors` does not cut them. */
  readonly iterErrors: Worded<IterableIterator<Issue>>;
  readonly evaluate: Worded<Evaluation>;
}

/** A method that takes options for wording, and also serves as an array's callback. */
interface Worded<Returned> {
  (data: unknown, wording?: WordingOptions): Returned;
  (data: unknown): Returned;
}

export const NO_ISSUES: readonly Issue[] = Object.freeze([]);

/** Where a standalone module finds a validator's program. */
export const PROGRAM = Symbol("program");

/** An invalid result from issues that were searched for with a limit of one more than `maxErrors`. */
export function failure(issues: Issue[], maxErrors: number): Result<never> {
  const truncated = issues.length > maxErrors;
  if (truncated) issues.length = maxErrors;
  return { valid: false, errors: issues, truncated };
}

export function createValidator<T>(program: Program, hooks: Hooks): Validator<T> {
  const { root, guard, host } = program;
  const { limits } = host.settings;
  // `guarded`, written out: a call site of its own lets V8 inline the generated function.
  const isValid = (data: unknown): data is T => {
    try {
      const { generated } = program;
      const valid = generated === undefined ? program.run(data) : generated(data, 0);
      if (guard.used) guard.reset();
      return valid;
    } catch (error) {
      guard.reset();
      throw withoutOverflow(error);
    }
  };
  // As an array's callback, a method gets an index in the place of `wording`.
  const finder = (wording: unknown): IssueFinder =>
    new IssueFinder(program, limits.maxErrors, hooks, isObject(wording) ? bare(wording) : undefined);
  const find = (data: unknown, wording: unknown): Result<never> =>
    failure(finder(wording).find(new Frame(root, data), limits.maxErrors + 1), limits.maxErrors);

  const validator: Validator<T> = {
    schema: root.schema,
    isValid,
    validate: (data: unknown, wording?: WordingOptions) =>
      isValid(data) ? { valid: true, value: data, errors: NO_ISSUES } : find(data, wording),
    assert(data: unknown, wording?: WordingOptions) {
      if (isValid(data)) return data;
      const { errors } = find(data, wording);
      throw new ValidationError(listIssues("Invalid data", hooks.explain.call(errors), ""), errors);
    },
    *iterErrors(data: unknown, wording?: WordingOptions) {
      if (isValid(data)) return;
      for (let done = 0, limit = 1; ; done = limit, limit *= 4) {
        const issues = finder(wording).find(new Frame(root, data), limit);
        yield* issues.slice(done);
        if (issues.length < limit) return;
      }
    },
    evaluate(data: unknown, wording?: WordingOptions) {
      const unit = new Unit(root, data);
      const search = { program, context: finder(wording), union: undefined, issues: [], limit: limits.maxErrors + 1 };
      guarded(guard, () => new Recorder(new Recording(host, data), search, unit, 0, []).run());
      return createEvaluation(unit, search.issues, limits.maxErrors);
    },
    "~standard": {
      version: 1,
      vendor: "keywright",
      validate(data) {
        if (isValid(data)) return { value: data };
        const issues = hooks.explain.call(find(data, undefined).errors);
        return { issues: issues.map(({ message, instancePath }) => ({ message, path: instancePath })) };
      },
    },
  };
  return Object.defineProperty(validator, PROGRAM, bare({ value: program }));
}
