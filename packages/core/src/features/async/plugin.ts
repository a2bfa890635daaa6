import type { Plugin } from "../../api/compiler.js";
import type { Hooks } from "../../api/hooks.js";
import type { AsyncOptions, Result, Validator } from "../../api/validator.js";
import { featurePlugin } from "../../compile/features.js";
import { asyncRunners } from "../../compile/introspect.js";
import { standardResult } from "../../compile/validator.js";
import { preview } from "../../json/text.js";
import { isObject, own, withoutPrototype } from "../../json/types.js";
import type { Program } from "../../run/program.js";
import type { Site } from "../../tree/site.js";
import { trackAsyncSites } from "./async-sites.js";
import { AsyncTester } from "./async-tester.js";
import type { CheckTable } from "./checks.js";
import { Validation } from "./validation.js";

function refuseSynchronous({ keyword, value, location, info }: Site): never {
  const what = `The keyword ${JSON.stringify(keyword)}${info.async ? "" : ` with ${preview(value)}`}`;
  throw new TypeError(`${what} at ${location} is asynchronous: use validateAsync.`);
}

function makeAsynchronous(program: Program, hooks: Hooks): (validator: Validator) => void {
  const refuse = (): never => refuseSynchronous(program.linker.asyncSites[0] as Site);
  const waiting = trackAsyncSites(program);
  /** By the copy of the options that all the runs of a validation begin with. */
  const validations = new WeakMap<object, Validation>();
  // The synchronous methods begin without `from`, so they are refused even with the options that an issue shows.
  program.state.begin = (options, from) => (options && from && validations.get(options)?.beginRun(from)) || refuse();

  const optionsOf = (given: unknown): AsyncOptions => withoutPrototype(isObject(given) ? given : {});

  function begin(data: unknown, given: unknown, table: CheckTable): Validation {
    const options = optionsOf(given);
    const validation = new Validation(program, hooks, waiting, data, options, table);
    validations.set(options, validation);
    return validation;
  }

  const validateAsync = async (data: unknown, given?: unknown): Promise<Result> =>
    begin(data, given, new Map()).result();
  asyncRunners.set(program, async (action, given) => {
    const [options, table] = [optionsOf(given), new Map()];
    return new AsyncTester(program, (data) => begin(data, options, table)).run(action, options);
  });

  return (validator) => {
    Object.assign(validator, { validateAsync, isValid: refuse, iterErrors: refuse });
    Object.assign(validator["~standard"], {
      validate: async (data: unknown, options: unknown) =>
        standardResult(await validateAsync(data, own(options, "libraryOptions")), hooks),
    });
  };
}

/** Serves asynchronous keywords and formats, also together with `readsPlace`. */
export function asyncValidation(): Plugin<"asyncValidation"> {
  return featurePlugin("asyncValidation", makeAsynchronous);
}
