import type { Issue } from "@keywright/core";
import { authoredTemplate, keywordTemplate } from "./authored.js";
import { wordBuiltIn } from "./built-in.js";
import { fill, render } from "./template.js";
import type { Voice } from "./voice.js";

/** `earlier` is another plugin's wording. It counts as the keyword's own. */
function wordByKeyword(issue: Issue, voice: Voice, earlier: string | undefined): string {
  if (earlier !== undefined) return earlier;
  const { template } = issue;
  if (template === undefined) return wordBuiltIn(issue, voice, word);
  return fill(template, issue, voice);
}

/** An issue's message, from the first source that has one. */
export function word(issue: Issue, voice: Voice, earlier?: string): string {
  const authored = authoredTemplate(issue, voice);
  const general = keywordTemplate(issue, voice);
  if (!authored && !general) return wordByKeyword(issue, voice, earlier);
  const plain = (): string => wordByKeyword(issue, voice, earlier);
  const unauthored = general ? (): string => render(general, issue, voice, plain) : plain;
  return authored ? render(authored, issue, voice, unauthored) : unauthored();
}
