import type { Issue } from "@keywright/core";

/** How many issues of one document `--all` lists. */
export const MAX_RAW_ISSUES = 100_000;

/** Each issue, followed by those of its branches. Lazy, as a recursive union can have exponentially many. */
function* withBranches(issues: readonly Issue[]): Generator<Issue> {
  for (const issue of issues) {
    yield issue;
    for (const branch of issue.branches ?? []) yield* withBranches(branch);
  }
}

/** The issues for `--all`. `cut` is true if there are more than `MAX_RAW_ISSUES`. */
export function rawIssues(errors: readonly Issue[]): { issues: Issue[]; cut: boolean } {
  const issues: Issue[] = [];
  for (const issue of withBranches(errors)) {
    if (issues.length === MAX_RAW_ISSUES) return { issues, cut: true };
    issues.push(issue);
  }
  return { issues, cut: false };
}
