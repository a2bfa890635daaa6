// The core knows no keyword, so it leaves the rules of type inference to the package that does.
// That package adds to these interfaces; without it, the data's type is `unknown`.
import type { Validator } from "./validator.js";

/** The drafts that inference knows, by the names of their plugins. */
// biome-ignore lint/suspicious/noEmptyInterface: open to augmentation
export interface InferredDrafts {}

interface Uninferred {
  data: unknown;
  filled: unknown;
  draft: unknown;
}

/**
 * `data` is the type that the schema `Input` admits. If the schema may have defaults, `filled` is a function type that
 * returns that type with the defaults filled in. `draft` is the default draft under the options `Input`.
 */
// biome-ignore lint/correctness/noUnusedVariables: the augmentation uses them
export interface Inference<Input, Default> extends Uninferred {}

/** A published draft, by the name of its plugin. A union stands for "one of these". */
export type Draft = keyof InferredDrafts;

/**
 * A type that holds every value that is valid against a schema literal; `unknown` where that is not certain.
 * `Default` is the draft of a schema without `$schema`: the newest, unless it is given.
 */
export type Infer<S, Default extends Draft | undefined = undefined> = Inference<S, Default>["data"];

/**
 * A `Validator<T>` whose type also tells a parser what the data is like with its defaults: `Filled` is `() => Data`,
 * so the checker works `Data` out only on demand. Add no member: without one, this is the same type as `Validator<T>`.
 */
// biome-ignore lint/correctness/noUnusedVariables: a parser's type reads it with `infer`
export interface ValidatorWithDefaults<T, Filled> extends Validator<T> {}

/** What `compile` returns for a schema literal: a `Validator<Infer<S, Default>>` that knows the schema's defaults. */
export type InferValidator<S, Default extends Draft | undefined = undefined> = unknown extends Inference<
  S,
  Default
>["filled"]
  ? Validator<Infer<S, Default>>
  : ValidatorWithDefaults<Infer<S, Default>, Inference<S, Default>["filled"]>;

/**
 * The drafts that a compiler with these options may read a schema without `$schema` in.
 * `never` if the options change what inference relies on.
 */
export type DefaultDraft<Options, Otherwise = undefined> = Extract<Inference<Options, Otherwise>["draft"], Draft>;

/** Options whose own type is inferred. The mapped type gives their callbacks types, and refuses a misspelt name. */
export type OnlyOptions<Options, Known> = Options & {
  readonly [Name in keyof Known | keyof Options]?: Name extends keyof Known ? Known[Name] : never;
};
