import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { Schema } from "../json/types.js";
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

/** A compiled schema. Its methods work unbound. */
export interface Validator<T = unknown> extends StandardSchemaV1<T> {
  readonly schema: Schema;
  /** A value that has the type already may still be invalid, so it is not narrowed. */
  isValid(this: void, data: T): boolean;
  isValid(this: void, data: unknown): data is T;
  readonly validate: Worded<Result<T>>;
  /** Returns the value, or throws a `ValidationError`. */
  readonly assert: Worded<T>;
  /** Finds the issues as they are asked for, so `limits.maxErrors` does not cut them. */
  readonly iterErrors: Worded<IterableIterator<Issue>>;
  readonly evaluate: Worded<Evaluation>;
}

/** A method that takes options for wording, and also serves as an array's callback. */
interface Worded<Returned> {
  (data: unknown, wording?: WordingOptions): Returned;
  (data: unknown): Returned;
}
