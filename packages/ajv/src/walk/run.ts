import type { Introspection, Key, Keyword, Subschema, Tester } from "@keywright/core";
import type { ErrorObject } from "../types/error-object.js";

/** Under recursive unions the list can grow exponentially with the data. Past this length, details are left out. */
const MAX_ERRORS = 100_000;

/** The keys of a value that have been evaluated, where `unevaluatedProperties` or `unevaluatedItems` will ask. */
export type Evaluated = Set<Key> | undefined;

/** For each keyword that only the walk can judge, its errors by the value that failed. */
export type Failures = Map<Keyword, Map<unknown, ErrorObject[]>>;

/** The state of one walk. */
export class Run {
  readonly errors: ErrorObject[] = [];
  /** Where the errors of the current reference's target begin. Without `allErrors`, one error replaces them all. */
  start = 0;
  /** Whether that has happened, so that no keyword on the way back adds another. */
  finished = false;
  /** Whether only the verdict is wanted, as under `not`. */
  quiet = false;
  /** The name that `propertyNames` is checking. */
  propertyName: string | undefined = undefined;
  /** Serves all tests if no data can change. Otherwise each gets its own, since a tester may remember verdicts. */
  tester: Tester | undefined = undefined;
  /** Kept only for the `explain` option. */
  failures: Failures | undefined = undefined;
  readonly rootData: unknown;
  /** The `this` of the call. */
  readonly context: unknown;
  readonly #compiled: Introspection;

  constructor(compiled: Introspection, rootData: unknown, context: unknown) {
    this.#compiled = compiled;
    this.rootData = rootData;
    this.context = context;
  }

  get wantsErrors(): boolean {
    return !this.quiet && this.errors.length < MAX_ERRORS;
  }

  /** Keywright's own verdict. */
  test(subschema: Subschema, value: unknown, evaluated: Evaluated): boolean {
    if (this.tester) return testWith(this.tester, subschema, value, evaluated);
    return this.#compiled.run((tester) => testWith(tester, subschema, value, evaluated));
  }
}

function testWith(tester: Tester, subschema: Subschema, value: unknown, evaluated: Evaluated): boolean {
  if (!evaluated) return tester.test(subschema, value);
  const keys = tester.evaluated(subschema, value);
  for (const key of keys ?? []) evaluated.add(key);
  return keys !== undefined;
}
