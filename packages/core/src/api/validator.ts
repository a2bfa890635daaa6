import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { Schema } from "../json/types.js";
import type { Signal } from "./context.js";
import type { Evaluation } from "./evaluation.js";
import type { Issue, WordingOptions } from "./issue.js";

export type Result<T = unknown> =
  | { readonly valid: true; readonly value: T; readonly errors: readonly Issue[]; readonly truncated?: undefined }
  | {
      readonly valid: false;
      readonly value?: undefined;
      readonly errors: readonly Issue[];
      /** Whether there were more issues than `limits.maxErrors`. */
      readonly truncated: boolean;
    };

export interface AsyncOptions extends WordingOptions {
  /** Aborts the call: its promise rejects with the signal's reason, and no further check starts. */
  readonly signal?: Signal | undefined;
  /** How many checks may be under way at once. 32 by default. */
  readonly concurrency?: number | undefined;
}

/** A compiled schema. Its methods work unbound. If it has asynchronous checks, the synchronous ones throw. */
export interface Validator<T = unknown> extends StandardSchemaV1<T> {
  readonly schema: Schema;
  /** A value that has the type already may still be invalid, so it is not narrowed. */
  isValid(this: void, data: T): boolean;
  isValid(this: void, data: T, options: WordingOptions | undefined): boolean;
  isValid(this: void, data: unknown, options: WordingOptions | undefined): data is T;
  isValid(this: void, data: unknown): data is T;
  readonly validate: Method<Result<T>>;
  /** Like `validate`, but waits for asynchronous keywords and formats. */
  readonly validateAsync: Method<Promise<Result<T>>, AsyncOptions>;
  /** Returns the value, or throws a `ValidationError`. */
  readonly assert: Method<T>;
  /** Finds the issues as they are asked for, so `limits.maxErrors` does not cut them. */
  readonly iterErrors: Method<IterableIterator<Issue>>;
  readonly evaluate: Method<Evaluation>;
}

/** A method that takes options, and also serves as an array's callback. */
interface Method<Returned, Options = WordingOptions> {
  (data: unknown, options?: Options): Returned;
  (data: unknown): Returned;
}
