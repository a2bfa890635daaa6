import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { Signal } from "../api/context.js";
import { ValidationError } from "../api/errors.js";
import type { Hooks, MessageOptions } from "../api/hooks.js";
import type { Issue, WordingOptions } from "../api/issue.js";
import { withoutOverflow } from "../api/limits.js";
import type { AsyncOptions, Result, Validator } from "../api/validator.js";
import { listIssues } from "../issues/describe.js";
import { forForm } from "../issues/for-form.js";
import { Frame } from "../issues/frame.js";
import { isObject, own, withoutPrototype } from "../json/types.js";
import type { Program } from "../run/program.js";
import { IssueFinder } from "../run/search.js";
import { requireFeature } from "./features.js";

const NO_ISSUES: readonly Issue[] = Object.freeze([]);

/** Where a standalone module finds a validator's program. */
export const PROGRAM = Symbol();

export function validResult<T>(value: T): Result<T> {
  return { valid: true, value, errors: NO_ISSUES };
}

/** An invalid result from issues that were searched for with a limit of one more than `maxErrors`. */
export function invalidResult(issues: Issue[], maxErrors: number): Result<never> {
  const truncated = issues.length > maxErrors;
  if (truncated) issues.length = maxErrors;
  return { valid: false, errors: issues, truncated };
}

export function standardResult<T>(result: Result<T>, hooks: Hooks): StandardSchemaV1.Result<T> {
  if (result.valid) return { value: result.value };
  return {
    issues: hooks.explain.call(result.errors.map(forForm)).map(({ message, instancePath, wording }) => ({
      message,
      path: [...instancePath, ...((wording as MessageOptions | undefined)?.shownAt ?? [])],
    })),
  };
}

export function createValidator<T>(program: Program, hooks: Hooks): Validator<T> {
  const { root, state } = program;
  const { guarded, settings } = program.linker;
  const { maxErrors } = settings.limits;
  // `program.call`, written out: a call site of its own lets V8 inline the generated function.
  const isValid = (data: unknown, options?: WordingOptions): data is T => {
    // Without a guard or a context nothing reads the state, so a call from inside a call can do no harm.
    const begins = guarded || options !== undefined || state.busy;
    const call = begins ? state.begin(options) : state;
    try {
      const { generated } = program;
      const valid = generated === undefined ? program.run(data, call) : generated(data, 0, call);
      if (begins || call.remembers) call.end();
      return valid;
    } catch (error) {
      call.end();
      throw withoutOverflow(error);
    }
  };
  // As an array's callback, a method gets an index in the place of `options`.
  const finder = (options: unknown): IssueFinder =>
    new IssueFinder(program, maxErrors, hooks, isObject(options) ? withoutPrototype(options) : undefined);
  const validate = (data: unknown, options?: WordingOptions): Result<T> =>
    isValid(data, options)
      ? validResult(data)
      : invalidResult(finder(options).find(new Frame(root, data), maxErrors + 1), maxErrors);

  const validator: Validator<T> = {
    schema: root.schema,
    isValid,
    validate,
    async validateAsync(data: unknown, options?: AsyncOptions) {
      (own(options, "signal") as Signal | undefined)?.throwIfAborted();
      return validate(data, options);
    },
    assert(data: unknown, options?: WordingOptions) {
      const { valid, errors } = validate(data, options);
      if (valid) return data as T;
      throw new ValidationError(listIssues("Invalid data", hooks.explain.call(errors)), errors);
    },
    *iterErrors(data: unknown, options?: WordingOptions) {
      if (isValid(data, options)) return;
      for (let done = 0, limit = 1; ; done = limit, limit *= 4) {
        const issues = finder(options).find(new Frame(root, data), limit);
        yield* issues.slice(done);
        if (issues.length < limit) return;
      }
    },
    evaluate: (data: unknown, options?: WordingOptions) =>
      requireFeature(hooks, "evaluation", "evaluate")(finder(options), data),
    "~standard": {
      version: 1,
      vendor: "keywright",
      validate: (data, options) =>
        standardResult(validate(data, own(options, "libraryOptions") as WordingOptions), hooks),
    },
  };
  program.adapt?.(validator);
  return Object.defineProperty(validator, PROGRAM, withoutPrototype({ value: program }));
}
