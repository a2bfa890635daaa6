import type { Application, Issue } from "@keywright/core/minimal";

/**
 * The issues of an application of the issue's validator; `undefined` if they cannot be found. The value is not one
 * that the user gave, so an exception of a keyword or a limit is not the user's to see.
 */
export function issuesOf(issue: Issue, application: Application, limit: number): readonly Issue[] | undefined {
  try {
    return issue.revalidate?.(application, limit);
  } catch {
    return undefined;
  }
}

export function passes(issue: Issue, application: Application): boolean {
  return issuesOf(issue, application, 1)?.length === 0;
}
