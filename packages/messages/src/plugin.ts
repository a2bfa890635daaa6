import type { Plugin } from "@keywright/core";
import { readOptions } from "./api/checks.js";
import type { MessagesOptions } from "./api/options.js";
import { explain } from "./blame/explain.js";
import { answerInquiry } from "./wording/inquiry.js";
import { maskParams } from "./wording/mask.js";
import { Voices } from "./wording/voice.js";
import { word } from "./wording/word.js";

/** Makes the keyword known. Its value is read when a message is, so no shape of it can stop a compilation. */
class ErrorMessage {
  static readonly passive = true;

  constructor(private readonly value: unknown) {}

  validate(_instance: unknown, scope: { annotate(value: unknown): void }): boolean {
    scope.annotate(this.value);
    return true;
  }
}

/** Words every issue as a plain sentence, and has thrown errors show one issue per mistake. */
export function messages(options: MessagesOptions = {}): Plugin<"messages"> {
  const voices = new Voices(readOptions(options));
  return {
    name: "messages",
    apply({ hooks }) {
      // Last, so that a plugin's own keyword of this name is left in place.
      hooks.keywords.tap({ name: "messages", stage: 100 }, (keywords) => {
        if (!keywords.get("errorMessage")) keywords.add("errorMessage", ErrorMessage);
      });
      hooks.message.tap("messages", (earlier, issue, wording) => {
        const voice = voices.for(wording?.locale);
        if (answerInquiry(wording, voice)) return "";
        if (voice.mask !== undefined) maskParams(issue, voice.mask);
        return word(issue, voice, earlier);
      });
      hooks.explain.tap("messages", (issues) => explain(issues));
    },
  };
}
