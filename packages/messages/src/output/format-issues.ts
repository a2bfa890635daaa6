import { type Issue, printable, type WordingOptions } from "@keywright/core/minimal";
import { checkExplainOptions, checkIssues } from "../api/checks.js";
import { show, showPath } from "../util/show.js";
import { wordingOf, wordingOverrides } from "../wording/wording-of.js";

/** One line per issue: the path, the message and the value. */
export function formatIssues(issues: readonly Issue[], options: WordingOptions = {}): string {
  checkIssues(issues);
  checkExplainOptions(options);
  const wordingOptions = wordingOverrides(options);
  const lines = issues.map((issue) => {
    const { phrases, mask } = wordingOf(issue, wordingOptions);
    const { message } = wordingOptions ? issue.derive({ wording: wordingOptions }) : issue;
    const found = phrases.found(mask ?? show(issue.instance));
    return `${showPath(issue.instancePath) || phrases.root}: ${printable(message)} (${found})`;
  });
  return lines.join("\n");
}
