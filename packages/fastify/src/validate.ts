import { type Context, introspect, own, type Result, type Validator } from "@keywright/core";
import { createParser, type Parser } from "@keywright/parse";
import type { SafePromiseLike } from "fastify";
import { fromException, toValidationErrors, type ValidationErrors } from "./errors.js";
import type { Settings } from "./options.js";
import { type Source, writeBack } from "./write-back.js";

type Pending = Promise<unknown> & SafePromiseLike<unknown>;

/** Fastify calls it with a `source`. A handler calls it without, as through `request.validateInput`. */
export interface Validate {
  (data: unknown, source?: Source): boolean | { error: Error } | Pending;
  /** The mistakes that the last synchronous call found. */
  errors: ValidationErrors | null;
  readonly schema: unknown;
  /** Fastify passes the `source` only to a function that has this. */
  readonly schemaEnv: object;
}

const requestOf = (source: Source | undefined): Context => source?.parentData as Context;

/** Hands over a valid result's value, or returns the mistakes. */
function finish(result: Result, data: unknown, source: Source | undefined): ValidationErrors | null {
  if (!result.valid) return toValidationErrors(result.errors, requestOf(source));
  writeBack(data, result.value, source);
  return null;
}

/** As an array's callback, the function gets an index in the place of the source. */
const sourceOf = (given: Source | undefined): Source | undefined => (given?.parentData ? given : undefined);

/** Fails by rejecting: Fastify would read `errors` a moment too late, when they may be those of another request. */
async function checkAsync(parser: Parser, data: unknown, source: Source | undefined): Promise<unknown> {
  let failure: ValidationErrors | Error | null;
  try {
    failure = finish(await parser.parseAsync(data, { context: requestOf(source) }), data, source);
  } catch (thrown) {
    failure = fromException(thrown);
  }
  if (failure === null) return source ? true : data;
  // Fastify gives a list to the `schemaErrorFormatter`, and sends an error as it is.
  if (source || failure instanceof Error) throw failure;
  throw Object.assign(new Error("The data is invalid."), { errors: failure });
}

export function createValidate(validator: Validator, settings: Settings): Validate {
  const { schema } = validator;
  const parser = createParser(validator, settings.parser);
  const { needsContext } = settings;
  const isMarkedAsync = own(schema, "$async") === true;
  const isAsync = isMarkedAsync || introspect(validator).async;

  function check(data: unknown, given?: Source): ReturnType<Validate> {
    const source = sourceOf(given);
    if (isAsync) {
      if (source || isMarkedAsync) return checkAsync(parser, data, source) as Pending;
      // A caller who expects a boolean would take the promise for `true`.
      throw new TypeError('This schema has asynchronous checks. Give it "$async": true, and await the result.');
    }
    try {
      const result = needsContext ? parser.parse(data, { context: requestOf(source) }) : parser.parse(data);
      validate.errors = finish(result, data, source);
    } catch (thrown) {
      const failure = fromException(thrown);
      if (failure instanceof Error) {
        if (source) return { error: failure };
        throw thrown;
      }
      validate.errors = failure;
    }
    return validate.errors === null;
  }

  const validate: Validate = Object.assign(check, { errors: null, schema, schemaEnv: { schema } });
  return validate;
}
