import type { Hooks, Issue, WordingOptions } from "@keywright/core/minimal";
import type { Wording } from "./wording.js";
import { WordingCache } from "./wording-cache.js";

/** The wordings of each compiler that has the plugin, by its hooks. */
export const wordingsByCompiler = /* @__PURE__ */ new WeakMap<Hooks, WordingCache>();

/** The wording that applies to an issue. Without the plugin, it is the default one. */
export function wordingOf({ hooks, wording }: Issue, options?: WordingOptions): Wording {
  const wordings = (hooks && wordingsByCompiler.get(hooks)) ?? new WordingCache({});
  return wordings.for(options?.locale ?? wording?.locale);
}
