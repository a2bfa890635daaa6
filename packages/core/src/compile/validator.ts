import { ValidationError } from "../api/errors.js";
import type { Hooks } from "../api/hooks.js";
import type { Issue, WordingOptions } from "../api/issue.js";
import { withoutOverflow } from "../api/limits.js";
import type { Result, Validator } from "../api/validator.js";
import { listIssues } from "../issues/describe.js";
import { Frame } from "../issues/frame.js";
import { isObject, withoutPrototype } from "../json/types.js";
import type { Program } from "../run/program.js";
import { IssueFinder } from "../run/search.js";
import { requireFeature } from "./features.js";

const NO_ISSUES: readonly Issue[] = Object.freeze([]);

/** Where a standalone module finds a validator's program. */
export const PROGRAM = Symbol("program");

export function validResult<T>(value: T): Result<T> {
  return { valid: true, value, errors: NO_ISSUES };
}

/** An invalid result from issues that were searched for with a limit of one more than `maxErrors`. */
export function invalidResult(issues: Issue[], maxErrors: number): Result<never> {
  const truncated = issues.length > maxErrors;
  if (truncated) issues.length = maxErrors;
  return { valid: false, errors: issues, truncated };
}

export function createValidator<T>(program: Program, hooks: Hooks): Validator<T> {
  const { root, state } = program;
  const { maxErrors } = program.linker.settings.limits;
  const { guarded } = program.linker;
  // `program.call`, written out: a call site of its own lets V8 inline the generated function.
  const isValid = (data: unknown): data is T => {
    // Only the guard reads the state, so without one a call from inside a call can do no harm.
    const call = guarded ? state.begin() : state;
    try {
      const { generated } = program;
      const valid = generated === undefined ? program.run(data, call) : generated(data, 0, call);
      if (guarded || call.remembers) call.end();
      return valid;
    } catch (error) {
      call.end();
      throw withoutOverflow(error);
    }
  };
  // As an array's callback, a method gets an index in the place of `wording`.
  const finder = (wording: unknown): IssueFinder =>
    new IssueFinder(program, maxErrors, hooks, isObject(wording) ? withoutPrototype(wording) : undefined);
  const find = (data: unknown, wording: unknown): Result<never> =>
    invalidResult(finder(wording).find(new Frame(root, data), maxErrors + 1), maxErrors);

  const validator: Validator<T> = {
    schema: root.schema,
    isValid,
    validate: (data: unknown, wording?: WordingOptions) => (isValid(data) ? validResult(data) : find(data, wording)),
    assert(data: unknown, wording?: WordingOptions) {
      if (isValid(data)) return data;
      const { errors } = find(data, wording);
      throw new ValidationError(listIssues("Invalid data", hooks.explain.call(errors)), errors);
    },
    *iterErrors(data: unknown, wording?: WordingOptions) {
      if (isValid(data)) return;
      for (let done = 0, limit = 1; ; done = limit, limit *= 4) {
        const issues = finder(wording).find(new Frame(root, data), limit);
        yield* issues.slice(done);
        if (issues.length < limit) return;
      }
    },
    evaluate: (data: unknown, wording?: WordingOptions) =>
      requireFeature(hooks, "evaluation", "evaluate")(finder(wording), data),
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
  return Object.defineProperty(validator, PROGRAM, withoutPrototype({ value: program }));
}
