import {
  type AsyncOptions,
  introspect,
  type OnlyOptions,
  own,
  type Result,
  type Tester,
  type Validator,
  type WordingOptions,
} from "@keywright/core/minimal";
import type { StandardSchemaV1 } from "@standard-schema/spec";
import { Call } from "./convert/call.js";
import { findIssues } from "./convert/find-issues.js";
import { settle } from "./convert/settle.js";
import { NO_ISSUES, withShortcut } from "./in-place/shortcut.js";
import { type ParserOptions, readOptions } from "./options.js";
import { Parts } from "./plan/parts.js";
import { Planner } from "./plan/planner.js";
import type { Parsed, ParserInput } from "./types.js";

/** Converts data for a validator, and validates the result. Its methods work unbound. */
export interface Parser<T = unknown, Input = unknown> extends StandardSchemaV1<Input, T> {
  /** The result's value is the converted data. Its issues are those that are left after converting. */
  readonly parse: Method<Result<T>>;
  /** Like `parse`, but waits for asynchronous keywords and formats. */
  readonly parseAsync: Method<Promise<Result<T>>, AsyncOptions>;
  /** Returns the converted data, or throws a `ValidationError`. */
  readonly assert: Method<T>;
}

/** A method that takes options, and also serves as an array's callback. */
interface Method<Returned, Options = WordingOptions> {
  (data: unknown, options?: Options): Returned;
  (data: unknown): Returned;
}

/** The data decides which subschemas are combined, so plans are dropped when they have grown to this size. */
const MAX_PLANS_SIZE = 500_000;

/** Makes a parser, which fills in defaults, coerces types and removes unknown keys as the options say. */
export function createParser<V extends Validator, const Options extends ParserOptions = Record<never, never>>(
  validator: V,
  options?: OnlyOptions<Options, ParserOptions>,
): Parser<Parsed<V, Options>, ParserInput<V, Options>>;
export function createParser(validator: Validator, options?: ParserOptions): Parser {
  const compiled = introspect(validator);
  const settings = { ...readOptions(options), isJsonObject: compiled.dialect.customType("object") };
  let planner: Planner | undefined;

  function currentPlanner(): Planner {
    if (!planner || planner.size > MAX_PLANS_SIZE) {
      planner = new Planner(planner?.parts ?? new Parts(compiled, settings.defaults), compiled.root);
    }
    return planner;
  }

  function begin(tester: Tester, given: WordingOptions | undefined): Call {
    const context = given === undefined ? undefined : own(given, "context");
    return new Call(compiled, currentPlanner(), settings, tester, context);
  }

  function resultOf(tester: Tester, data: unknown, given: WordingOptions | undefined): Result {
    const call = begin(tester, given);
    const { valid, value } = settle(call, data);
    return valid ? { valid, value, errors: NO_ISSUES } : findIssues(call, data, value).result;
  }

  const parseCopy = (data: unknown, given?: WordingOptions): Result =>
    compiled.run((tester) => resultOf(tester, data, given), given);

  const parse = settings.inPlace ? withShortcut(validator, currentPlanner(), settings, parseCopy) : parseCopy;
  const parseAsync = (data: unknown, given?: AsyncOptions): Promise<Result> =>
    compiled.runAsync((tester) => resultOf(tester, data, given), given);

  return {
    parse,
    parseAsync,
    assert(data: unknown, given?: WordingOptions) {
      const { valid, value } = compiled.run((tester) => {
        const call = begin(tester, given);
        const outcome = settle(call, data);
        return outcome.valid ? outcome : { valid: false, value: findIssues(call, data, outcome.value).value };
      }, given);
      return valid ? value : validator.assert(value, given);
    },
    "~standard": {
      version: 1,
      vendor: "keywright",
      validate(data, standardOptions) {
        const given = own(standardOptions, "libraryOptions") as AsyncOptions | undefined;
        return compiled.async
          ? parseAsync(data, given).then(compiled.toStandard)
          : compiled.toStandard(parse(data, given));
      },
    },
  };
}
