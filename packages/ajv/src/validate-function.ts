import { type Introspection, LimitError, SchemaError, type Validator } from "@keywright/core";
import { ValidationError } from "./errors.js";
import { explained } from "./explained.js";
import type { PlannedNode } from "./plan/planned-node.js";
import type { ErrorObject } from "./types/error-object.js";
import type { AnyValidateFunction, DataValidationCxt, SchemaEnv } from "./types/validate-function.js";
import { Trust, walk } from "./walk/node.js";
import { Place } from "./walk/place.js";
import { Run } from "./walk/run.js";

export interface Program {
  readonly validator: Validator;
  readonly compiled: Introspection;
  readonly root: PlannedNode;
}

/** The function that `compile` returns. Keywright's verdict comes first, so that valid data is seldom walked. */
export function validateFunction({ validator, compiled, root }: Program, env: SchemaEnv): AnyValidateFunction {
  const { options } = root.context;
  const isValid = root.trust === Trust.never ? () => false : validator.isValid;

  function begin(context: unknown, data: unknown, given: DataValidationCxt | undefined): [Place, Run] {
    const run = new Run(compiled, given?.rootData ?? data, context);
    if (options.explain) run.failures = new Map();
    return [Place.root(data, given, !!options.strictNumbers), run];
  }

  const errorsOf = (place: Place, run: Run): ErrorObject[] =>
    options.explain ? explained(validator, place.value, run, options, place.pointer) : run.errors;

  function findErrors(context: unknown, data: unknown, given: DataValidationCxt | undefined): ErrorObject[] | null {
    const [place, run] = begin(context, data, given);
    const isKnownInvalid = root.trust === Trust.always;
    try {
      const valid = compiled.run((tester) => {
        if (isKnownInvalid) run.tester = tester;
        return walk(root, place, run);
      });
      return valid ? null : errorsOf(place, run);
    } catch (error) {
      // The walk can meet a reference loop or the end of the stack, where the verdict did not. The verdict stands.
      if (!isKnownInvalid || !(error instanceof SchemaError || error instanceof LimitError)) throw error;
      return run.errors.length > 0 ? errorsOf(place, run) : explained(validator, data, run, options, place.pointer);
    }
  }

  function validate(this: unknown, data: unknown, given?: DataValidationCxt): boolean {
    if (isValid(data)) {
      result.errors = null;
      return true;
    }
    result.errors = findErrors(this, data, given);
    return result.errors === null;
  }

  async function validateAsync(this: unknown, data: unknown, given?: DataValidationCxt): Promise<unknown> {
    if (isValid(data)) return data;
    const [place, run] = begin(this, data, given);
    if (await walk(root, place, run)) return place.value;
    throw new ValidationError(errorsOf(place, run));
  }

  const members = { errors: null, schema: env.schema, schemaEnv: env, ...(env.$async && { $async: true }) };
  const result = Object.assign(env.$async ? validateAsync : validate, members) as AnyValidateFunction;
  return result;
}
