import type { DataPlace, Tester } from "../../api/introspection.js";
import { withoutOverflow } from "../../api/limits.js";
import type { Subschema } from "../../api/subschema.js";
import type { AsyncOptions, Result } from "../../api/validator.js";
import { validResult } from "../../compile/validator.js";
import { equal } from "../../json/equal.js";
import type { Key } from "../../json/types.js";
import type { Program } from "../../run/program.js";
import type { Pending } from "./checks.js";
import { runRounds } from "./rounds.js";
import type { Validation } from "./validation.js";

/** Serves one `runAsync`. Each whole data that it is asked about has a validation, and all share their answers. */
export class AsyncTester implements Tester {
  readonly #program: Program;
  readonly #begin: (data: unknown) => Validation;
  readonly #validations: Validation[] = [];
  readonly #byData = new Map<unknown, Validation>();
  #needed: Pending[] = [];

  constructor(program: Program, begin: (data: unknown) => Validation) {
    this.#program = program;
    this.#begin = begin;
  }

  async run<T>(action: (tester: Tester) => T, options: AsyncOptions): Promise<T> {
    let outcome: T | undefined;
    const round = (): Pending[] => {
      this.#needed = [];
      this.#byData.clear();
      try {
        outcome = action(this);
      } catch (error) {
        throw withoutOverflow(error);
      }
      return this.#needed;
    };
    // The action may make new values in every round.
    await runRounds(round, () => true, options, this.#program.linker.size);
    return outcome as T;
  }

  test(subschema: Subschema, value: unknown, at?: DataPlace): boolean {
    return this.#validationOf(at ? at.root : value).test(subschema, value, at?.path, this.#needed, undefined);
  }

  evaluated(subschema: Subschema, value: unknown, at?: DataPlace): Key[] | undefined {
    const log: Key[] = [];
    return this.#validationOf(at ? at.root : value).test(subschema, value, at?.path, this.#needed, log)
      ? log
      : undefined;
  }

  validate(data: unknown): Result {
    // Data that was made from guesses is not worth any check.
    if (this.#needed.length > 0) return validResult(data);
    const validation = this.#validationOf(data);
    this.#needed = validation.neededChecks();
    const result = this.#needed.length === 0 ? validation.settle() : undefined;
    return result?.valid === false ? result : validResult(data);
  }

  /** Data that the action makes anew in each round must find the answers of the round before. */
  #validationOf(data: unknown): Validation {
    const { maxDepth, tooDeep } = this.#program.state;
    let validation =
      this.#byData.get(data) ??
      this.#validations.findLast((one) => one.data === data || equal(one.data, data, maxDepth, tooDeep));
    if (!validation) {
      validation = this.#begin(data);
      this.#validations.push(validation);
    }
    this.#byData.set(data, validation);
    return validation;
  }
}
