import type { Issue, WordingOptions } from "@keywright/core";
import { type Voice, Voices } from "./voice.js";

const INQUIRY = Symbol("inquiry");

interface Inquiry extends WordingOptions {
  readonly [INQUIRY]?: (voice: Voice) => void;
}

/** The plugin's side of `voiceOf`. */
export function answerInquiry(wording: Inquiry | undefined, voice: Voice): boolean {
  const reply = wording?.[INQUIRY];
  reply?.(voice);
  return reply !== undefined;
}

/**
 * The voice that words an issue. The `message` hook is an issue's only link to its compiler's plugins,
 * so this asks through it. Without the plugin, the voice is the default one.
 */
export function voiceOf(issue: Issue, wording?: WordingOptions): Voice {
  let answer: Voice | undefined;
  const inquiry: Inquiry = {
    ...wording,
    [INQUIRY]: (voice) => {
      answer = voice;
    },
  };
  void issue.derive({ wording: inquiry }).message;
  return answer ?? new Voices({}).for(wording?.locale);
}
