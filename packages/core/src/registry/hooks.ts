import type { FullTap, HookInterceptor } from "tapable";
// The base class alone: the ready-made hooks bring a code generator, which needs eval and is most of tapable's size.
import Hook from "tapable/lib/Hook.js";
import type { Hooks } from "../api/hooks.js";

/** tapable's `SyncHook` or `SyncWaterfallHook`, with a loop in the place of generated code. */
class LoopHook extends Hook {
  declare readonly taps: readonly FullTap[];
  declare readonly interceptors: readonly HookInterceptor<unknown[], unknown>[];
  /** The name of the tap that was called last. */
  declare running: string | undefined;
  readonly #arity: number;
  readonly #waterfall: boolean | undefined;

  constructor(arity: number, waterfall?: boolean) {
    super([]);
    this.#arity = arity;
    this.#waterfall = waterfall;
  }

  tapAsync(): never {
    throw new Error(`tapAsync is not supported on a Sync${this.#waterfall ? "Waterfall" : ""}Hook`);
  }

  tapPromise(): never {
    throw new Error(`tapPromise is not supported on a Sync${this.#waterfall ? "Waterfall" : ""}Hook`);
  }

  // The base class sets these three on the object, to functions that compile the hook, and does so again at each tap.
  _resetCompilation(): void {}
  readonly call = (...args: unknown[]): unknown => this.#run(args);
  readonly promise = async (...args: unknown[]): Promise<unknown> => this.#run(args, true);
  readonly callAsync = (...args: unknown[]): void => {
    const callback = args[this.#arity] as (error: unknown, ...result: unknown[]) => void;
    let result: unknown;
    try {
      result = this.#run(args, true);
    } catch (error) {
      callback(error);
      return;
    }
    callback(null, ...(this.#waterfall ? [result] : []));
  };

  #run(args: unknown[], needsError?: boolean): unknown {
    // Copies, since a tap or an interceptor that is added during the call takes no part in it.
    const taps = [...this.taps];
    const interceptors = [...this.interceptors];
    args.length = this.#arity;
    for (const interceptor of interceptors) interceptor.call?.(...args);
    try {
      for (const tap of taps) {
        for (const interceptor of interceptors) interceptor.tap?.(tap);
        const { name, fn } = tap;
        this.running = name;
        const result = fn(...args);
        if (this.#waterfall && result !== undefined) args[0] = result;
      }
    } catch (thrown) {
      // To a callback or an interceptor, a falsy value would read as success.
      const isAmbiguous = !thrown && (needsError || interceptors.some(({ error }) => error));
      const error = isAmbiguous ? new Error(`Tap function (tap) throws "${thrown}" value`) : thrown;
      for (const interceptor of interceptors) interceptor.error?.(error as Error);
      throw error;
    }
    for (const interceptor of interceptors) this.#waterfall ? interceptor.result?.(args[0]) : interceptor.done?.();
    return this.#waterfall ? args[0] : undefined;
  }
}

export function runningTap(hook: unknown): string | undefined {
  return (hook as LoopHook).running;
}

export function createHooks(): Hooks {
  return {
    dialects: new LoopHook(1),
    vocabularies: new LoopHook(1),
    types: new LoopHook(1),
    keywords: new LoopHook(2),
    formats: new LoopHook(2),
    params: new LoopHook(2, true),
    message: new LoopHook(3, true),
    explain: new LoopHook(1, true),
    advice: new LoopHook(3, true),
  } as unknown as Hooks;
}

/** Grows with each tap that registers something, so that a late tap can be noticed. */
export function countRegistrations(hooks: Hooks): number {
  return (
    hooks.dialects.taps.length +
    hooks.vocabularies.taps.length +
    hooks.types.taps.length +
    hooks.keywords.taps.length +
    hooks.formats.taps.length
  );
}
