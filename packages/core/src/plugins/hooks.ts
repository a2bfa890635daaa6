import type { FullTap, HookInterceptor, SyncHook, SyncWaterfallHook } from "tapable";
// The base class alone: the ready-made hooks bring a code generator, which needs eval and is most of tapable's size.
import Hook from "tapable/lib/Hook.js";
import type { Issue, WordingOptions } from "../output/issue-types.js";
import type { DialectDefinition, Vocabulary } from "./definitions.js";
import type { Format } from "./format.js";
import type { KeywordClass } from "./keyword.js";

/** The dialect that a hook is fired for. */
export type DialectName = Pick<DialectDefinition, "uri" | "draft">;

export interface KeywordRegistry {
  /** Throws if the name is taken, unless one of the two is registered with `replace`. */
  add(name: string, keyword: KeywordClass): void;
  replace(name: string, keyword: KeywordClass): void;
  /** The class that has the name so far, to wrap or extend. */
  get(name: string): KeywordClass<unknown> | undefined;
  /** The names that are taken so far. */
  names(): readonly string[];
}

export interface FormatRegistry {
  /** A later format of the same name wins. With `assert`, it also asserts where formats are annotations by default. */
  add(name: string, format: Format, options?: { readonly assert?: boolean }): void;
}

export interface Hooks {
  readonly dialects: SyncHook<[{ add(dialect: DialectDefinition): void }]>;
  /** For vocabularies that custom meta-schemas can declare. */
  readonly vocabularies: SyncHook<[{ add(vocabulary: Vocabulary): void }]>;
  readonly types: SyncHook<[{ add(name: string, test: (value: unknown) => boolean): void }]>;
  /** Fired once for each dialect in use. */
  readonly keywords: SyncHook<[KeywordRegistry, DialectName]>;
  /** Fired once for each dialect in use. */
  readonly formats: SyncHook<[FormatRegistry, DialectName]>;
  /** Words an issue when its message is first read. Gets the wording so far, if there is one. */
  readonly message: SyncWaterfallHook<[string | undefined, Issue, WordingOptions | undefined]>;
  /** Chooses the issues that thrown errors and Standard Schema results show. */
  readonly explain: SyncWaterfallHook<[readonly Issue[]]>;
}

interface CompileOptions {
  readonly taps: readonly FullTap[];
  readonly interceptors: readonly HookInterceptor<unknown[], unknown>[];
}

/** A synchronous hook that loops over its taps. */
class LoopHook extends Hook {
  /** The name of the tap that was called last. */
  running: string | undefined;
  readonly #waterfall: boolean;

  constructor(waterfall: boolean) {
    super([]);
    this.#waterfall = waterfall;
  }

  compile({ taps, interceptors }: CompileOptions): (...args: unknown[]) => unknown {
    return (first, ...rest) => {
      let value = first;
      for (const interceptor of interceptors) interceptor.call?.(first, ...rest);
      for (const tap of taps) {
        if (tap.type !== "sync") throw new TypeError(`The tap "${tap.name}" is asynchronous, but the hook is not.`);
        for (const interceptor of interceptors) interceptor.tap?.(tap);
        this.running = tap.name;
        const result = tap.fn(value, ...rest);
        if (this.#waterfall && result !== undefined) value = result;
      }
      for (const interceptor of interceptors) this.#waterfall ? interceptor.result?.(value) : interceptor.done?.();
      return this.#waterfall ? value : undefined;
    };
  }
}

export function runningTap(hook: unknown): string | undefined {
  return (hook as LoopHook).running;
}

export function createHooks(): Hooks {
  return {
    dialects: new LoopHook(false),
    vocabularies: new LoopHook(false),
    types: new LoopHook(false),
    keywords: new LoopHook(false),
    formats: new LoopHook(false),
    message: new LoopHook(true),
    explain: new LoopHook(true),
  } as unknown as Hooks;
}

/** Grows with each tap that registers something, so that a late tap can be noticed. */
export function countRegistrations({ dialects, vocabularies, types, keywords, formats }: Hooks): number {
  return (
    dialects.taps.length + vocabularies.taps.length + types.taps.length + keywords.taps.length + formats.taps.length
  );
}
