import type { Hooks, Issue, WordingOptions } from "@keywright/core/minimal";
import type { Wording } from "./wording.js";
import { WordingCache } from "./wording-cache.js";

/** The wordings of each compiler that has the plugin, by its hooks. */
export const wordingsByCompiler = /* @__PURE__ */ new WeakMap<Hooks, WordingCache>();

/** The options that are to replace those of the call which found the issues; `undefined` if there are none. */
export function wordingOverrides(options: WordingOptions): WordingOptions | undefined {
  const { locale, context }: WordingOptions = Object.assign(Object.create(null), options);
  if (context === undefined) return locale ? { locale } : undefined;
  return locale ? { locale, context } : { context };
}

/** The wording that applies to an issue. Without the plugin, it is the default one. */
export function wordingOf({ hooks, wording }: Issue, options?: WordingOptions): Wording {
  const wordings = (hooks && wordingsByCompiler.get(hooks)) ?? new WordingCache({});
  return wordings.for(options?.locale ?? wording?.locale);
}
