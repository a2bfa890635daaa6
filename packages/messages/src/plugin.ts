import type { Plugin } from "@keywright/core/minimal";
import { readOptions } from "./api/checks.js";
import type { MessagesOptions } from "./api/options.js";
import { explain } from "./output/explain.js";
import { watchKeywords } from "./schema/custom-keywords.js";
import { wordFault } from "./schema-mistakes/word-fault.js";
import { checkEntries } from "./template-slips/check-entries.js";
import { KeyCheck } from "./template-slips/key-check.js";
import { maskParams } from "./wording/mask.js";
import { wordIssue } from "./wording/word-issue.js";
import { WordingCache } from "./wording/wording-cache.js";
import { wordingsByCompiler } from "./wording/wording-of.js";

/** Registers `errorMessage` as an annotation. Its value is read only to word an issue, so it never fails to compile. */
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
  const checked = readOptions(options);
  const { mask, templates } = checked;
  if (templates) checkEntries(templates);
  const keyCheck = templates && new KeyCheck(templates);
  const wordings = new WordingCache(checked);
  return {
    name: "messages",
    apply(compiler) {
      const { hooks } = compiler;
      // Last, so that a plugin's own keyword of this name is left in place.
      hooks.keywords.tap({ name: "messages", stage: 100 }, (keywords) => {
        if (!keywords.get("errorMessage")) keywords.add("errorMessage", ErrorMessage);
      });
      watchKeywords(hooks);
      keyCheck?.watch(compiler);
      wordingsByCompiler.set(hooks, wordings);
      if (mask !== undefined) hooks.params.tap("messages", (params, issue) => maskParams(params, issue, mask));
      hooks.message.tap("messages", (earlier, issue, asked) => {
        const wording = wordings.for(asked?.locale);
        const context = asked?.context;
        return wordIssue(issue, context === undefined ? wording : { ...wording, context }, earlier);
      });
      hooks.advice.tap("messages", (message, fault, asked) => wordFault(message, fault, wordings.for(asked?.locale)));
      hooks.explain.tap("messages", (issues) => explain(issues));
    },
  };
}
