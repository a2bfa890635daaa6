/**
 * A program declares the type of its context here:
 * `declare module "keywright" { interface CallTypes { context: Session } }`.
 */
// biome-ignore lint/suspicious/noEmptyInterface: open to augmentation
export interface CallTypes {}

/** What a caller passes as `{ context }`. */
export type Context = CallTypes extends { readonly context: infer Declared } ? Declared : unknown;

/** The platform's `AbortSignal`, or what the core uses of it where the program's types have none. */
export type Signal = typeof globalThis extends { AbortSignal: { prototype: infer Platform } }
  ? Platform
  : {
      throwIfAborted(): void;
      readonly aborted: boolean;
      readonly reason: unknown;
      addEventListener(type: "abort", listener: () => void): void;
      removeEventListener(type: "abort", listener: () => void): void;
    };
