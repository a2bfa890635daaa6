import type { Issue, WordingOptions } from "@keywright/core";
import type { Wording } from "./wording.js";
import { WordingCache } from "./wording-cache.js";

const INQUIRY = Symbol("inquiry");

interface Inquiry extends WordingOptions {
  readonly [INQUIRY]?: (wording: Wording) => void;
}

/** The plugin's side of `wordingOf`. */
export function answerInquiry(options: Inquiry | undefined, wording: Wording): boolean {
  const reply = options?.[INQUIRY];
  reply?.(wording);
  return reply !== undefined;
}

/**
 * The wording that applies to an issue. The `message` hook is an issue's only link to its compiler's plugins, so this
 * asks through it. Without the plugin, the result is the default wording.
 */
export function wordingOf(issue: Issue, options?: WordingOptions): Wording {
  let answer: Wording | undefined;
  const inquiry: Inquiry = {
    ...options,
    [INQUIRY]: (wording) => {
      answer = wording;
    },
  };
  void issue.derive({ wording: inquiry }).message;
  return answer ?? new WordingCache({}).for(options?.locale);
}
