import { type Context, introspect, own, type Result, type Validator } from "@keywright/core";
import { createParser, type Parser } from "@keywright/parse";
import type { SafePromiseLike } from "fastify";
import { fromException, toValidationErrors, type ValidationErrors } from "./errors.js";
import type { Settings } from "./options.js";
import { type Source, writeBack } from "./write-back.js";

type Pending = Promise<unknown> & SafePromiseLike<unknown>;

/** Fastify calls it with a `source`. A handler calls it without, as through `request.validateInput`. */
interface Check {
  (data: unknown, source?: Source): boolean | { error: Error } | Pending;
  /** The mistakes that the last synchronous call found. */
  errors?: ValidationErrors | null;
}

export interface Validate extends Check {
  readonly schema: unknown;
  readonly schemaEnv: object;
}

/** Fastify passes the source only to a function that has a `schemaEnv`, as Ajv's do. */
const SCHEMA_ENV = {};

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

function asyncCheck(validator: Validator, settings: Settings, isMarked: boolean): Check {
  const parser = createParser(validator, settings.parser);
  return (data, given) => {
    const source = sourceOf(given);
    if (source || isMarked) return checkAsync(parser, data, source) as Pending;
    // A caller who expects a boolean would take the promise for `true`.
    throw new TypeError('This schema has asynchronous checks. Give it "$async": true, and await the result.');
  };
}

function syncCheck(compile: () => Validator, settings: Settings): Check {
  const { needsContext } = settings;
  let parse: Parser["parse"] | undefined;
  const check: Check = (data, given) => {
    // Not before it is needed, so that the app is ready sooner.
    parse ??= createParser(compile(), settings.parser).parse;
    const source = sourceOf(given);
    try {
      check.errors = finish(needsContext ? parse(data, { context: requestOf(source) }) : parse(data), data, source);
    } catch (thrown) {
      const failure = fromException(thrown);
      if (failure instanceof Error) {
        if (source) return { error: failure };
        throw thrown;
      }
      check.errors = failure;
    }
    return check.errors === null;
  };
  return check;
}

export function createValidate(validator: Validator, settings: Settings): Validate {
  const { schema } = validator;
  const isMarked = own(schema, "$async") === true;
  const isAsync = isMarked || introspect(validator).async;
  const check = isAsync ? asyncCheck(validator, settings, isMarked) : syncCheck(() => validator, settings);
  return withMembers(check, schema);
}

/** For a schema without asynchronous checks. `compile` is called when the first data comes. */
export function deferValidate(schema: unknown, compile: () => Validator, settings: Settings): Validate {
  return withMembers(syncCheck(compile, settings), schema);
}

function withMembers(check: Check, schema: unknown): Validate {
  return Object.assign(check, { errors: null, schemaEnv: SCHEMA_ENV, schema });
}
