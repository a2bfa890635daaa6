import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { Context, Signal } from "./context.js";

type Check<T> = ((value: T) => boolean) | StandardSchemaV1;
type ErrorClass = abstract new (...args: never[]) => unknown;

/** The call that made a format's function, so that a standalone module can make it again. */
export interface FormatOrigin {
  readonly factory: (...args: never[]) => unknown;
  /** JSON values. */
  readonly args: readonly unknown[];
}

interface LongForm<Type> {
  readonly type: Type;
  /** The exceptions that mean "invalid"; others propagate. By default all do, but none of an asynchronous format. */
  readonly throws?: readonly ErrorClass[];
  readonly origin?: FormatOrigin;
}

/** They are optional unless the program declares its context, so that a format can be called with the value alone. */
type CallArguments = unknown extends Context
  ? [context?: Context, signal?: Signal]
  : [context: Context, signal?: Signal];

// Taken from methods, so that a format may declare the context that it expects, as a keyword may.
type LongCheck<T, Verdict = boolean> = { check(value: T, ...rest: CallArguments): Verdict }["check"] | StandardSchemaV1;
type AsyncCheck<T> = LongCheck<T, PromiseLike<boolean> | boolean>;

/** A test of strings or, in the long form, of the type that it names. */
export type Format =
  | Check<string>
  | RegExp
  | (LongForm<"string"> & { readonly validate: LongCheck<string> | RegExp; readonly async?: false })
  | (LongForm<"number"> & { readonly validate: LongCheck<number>; readonly async?: false })
  | (LongForm<"string"> & { readonly validate: AsyncCheck<string>; readonly async: true })
  | (LongForm<"number"> & { readonly validate: AsyncCheck<number>; readonly async: true });

/** A registered format, in one shape whichever way it was written. */
export interface ResolvedFormat {
  readonly name: string;
  readonly type: "string" | "number";
  /** May throw. Call it only with a value of `type`. */
  readonly test: (value: never, context?: Context, signal?: Signal) => unknown;
  /** Whether `test` is to get the context, if the call has one. */
  readonly readsContext?: boolean | undefined;
  /** If so, a keyword uses it through `site.awaitFormat`. */
  readonly async?: boolean | undefined;
  /** The exceptions that mean "invalid"; `undefined` for all. */
  readonly throws?: readonly ErrorClass[] | undefined;
  /** What was registered: a function, a `RegExp` or a Standard Schema. */
  readonly source: object;
  readonly origin: FormatOrigin | undefined;
  /** Whether it asserts in dialects where formats are otherwise annotations. */
  readonly asserts: boolean;
}
