import type { Issue } from "@keywright/core/minimal";
import { wordBuiltIn } from "./built-in.js";
import { templateForKeyword, templateForPlace } from "./find-template.js";
import { fill, render } from "./template.js";
import type { Wording } from "./wording.js";

/** `earlier` is the message from another plugin's tap. It takes precedence over the keyword's and the locale's. */
function wordWithoutTemplates(issue: Issue, wording: Wording, earlier: string | undefined): string {
  if (earlier !== undefined) return earlier;
  const { template } = issue;
  if (template === undefined) return wordBuiltIn(issue, wording, wordIssue);
  return fill(template, issue, wording);
}

/** An issue's message, from the first source that has one. */
export function wordIssue(issue: Issue, wording: Wording, earlier?: string): string {
  const forPlace = templateForPlace(issue, wording);
  const forKeyword = templateForKeyword(issue, wording);
  if (!forPlace && !forKeyword) return wordWithoutTemplates(issue, wording, earlier);
  const withoutTemplates = (): string => wordWithoutTemplates(issue, wording, earlier);
  const withoutPlaceTemplate = forKeyword
    ? (): string => render(forKeyword, issue, wording, withoutTemplates)
    : withoutTemplates;
  return forPlace ? render(forPlace, issue, wording, withoutPlaceTemplate) : withoutPlaceTemplate();
}
