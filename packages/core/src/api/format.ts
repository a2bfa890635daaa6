import type { StandardSchemaV1 } from "@standard-schema/spec";

type Check<T> = ((value: T) => boolean) | StandardSchemaV1;

/** The call that made a format's function, so that a standalone module can make it again. */
export interface FormatOrigin {
  readonly factory: (...args: never[]) => unknown;
  /** JSON values. */
  readonly args: readonly unknown[];
}

/** A test of strings or, in the long form, of the type that it names. */
export type Format =
  | Check<string>
  | RegExp
  | { readonly type: "string"; readonly validate: Check<string> | RegExp; readonly origin?: FormatOrigin }
  | { readonly type: "number"; readonly validate: Check<number>; readonly origin?: FormatOrigin };

/** A registered format, in one shape whichever way it was written. */
export interface ResolvedFormat {
  readonly name: string;
  readonly type: "string" | "number";
  /** May throw. Call it only with a value of `type`. */
  readonly test: (value: never) => unknown;
  /** What was registered: a function, a `RegExp` or a Standard Schema. */
  readonly source: object;
  readonly origin: FormatOrigin | undefined;
  /** Whether it asserts in dialects where formats are otherwise annotations. */
  readonly asserts: boolean;
}
