import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { Key, TypeSet } from "../json/types.js";
import type { WordingOptions } from "./issue.js";
import type { Dialect, Facts, Keyword } from "./keyword.js";
import type { Limits } from "./limits.js";
import type { Subschema } from "./subschema.js";
import type { AsyncOptions, Result } from "./validator.js";

/** One use of a keyword in a compiled schema, with what its class declares. */
export interface CompiledKeyword {
  readonly name: string;
  /** The instance of the keyword's class. */
  readonly object: Keyword;
  /** The JSON types that it may apply to. */
  readonly types: TypeSet;
  readonly facts: Facts | undefined;
  /** Its subschemas and the targets of its references. */
  readonly subschemas: readonly Subschema[];
  readonly readsEvaluated: boolean;
  readonly async: boolean;
  /** Like a test of `types`, but knows the types that plugins add. */
  appliesTo(value: unknown): boolean;
}

/** Where a value stands, or would stand, in some data. */
export interface DataPlace {
  readonly root: unknown;
  readonly path: readonly Key[];
}

/** Gives verdicts during one run, in which no tested value may change. A value without a place counts as the root of its own data. */
export interface Tester {
  test(subschema: Subschema, value: unknown, at?: DataPlace): boolean;
  /** The keys of the value that the subschema evaluates; `undefined` if the value is invalid. */
  evaluated(subschema: Subschema, value: unknown, at?: DataPlace): readonly Key[] | undefined;
  validate(data: unknown): Result;
}

/** A validator's compiled schema, for tools that walk it beside the data. */
export interface Introspection {
  readonly root: Subschema;
  /** The root's dialect. */
  readonly dialect: Dialect;
  /** How many subschemas there are. */
  readonly size: number;
  readonly limits: Limits;
  /** Whether it has asynchronous checks, so that `run` throws. */
  readonly async: boolean;
  /** Whether the validator runs generated code by now. If so, it is in heavy use, and eval is allowed. */
  generatesCode(): boolean;
  /** Whether a `Tester` needs to be told where each value stands. */
  readonly needsPlace: boolean;
  /** A subschema's keywords in the order in which they run. Passive ones, such as `title`, are left out. */
  keywordsOf(subschema: Subschema): CompiledKeyword[];
  /** Calls `action` as one call of the validator. A stack overflow becomes a `LimitError`. */
  run<T>(action: (tester: Tester) => T, options?: WordingOptions): T;
  /**
   * Like `run`. A check without an answer counts as passed; such checks are then awaited, and `action` is called again,
   * until it meets none. So it must do the same each time that it gets the same verdicts.
   */
  runAsync<T>(action: (tester: Tester) => T, options?: AsyncOptions): Promise<T>;
  /** A result as the validator's `~standard.validate` gives it. */
  toStandard<T>(result: Result<T>): StandardSchemaV1.Result<T>;
}
