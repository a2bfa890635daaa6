import type { Issue, IssueOf } from "../api/issue.js";
import { printable } from "../json/text.js";

const LISTED = 5;

/** The issue's location after `prefix`, and its message. */
export function describeIssue({ instanceLocation, message }: IssueOf<string, unknown>, prefix = ""): string {
  return `${printable(prefix + instanceLocation) || "(root)"}: ${message}`;
}

/** A heading, then the first few issues. */
export function listIssues(heading: string, issues: readonly Issue[], prefix?: string): string {
  const lines = issues.slice(0, LISTED).map((issue) => describeIssue(issue, prefix));
  if (issues.length > LISTED) lines.push(`… and ${issues.length - LISTED} more`);
  return lines.length === 1 ? `${heading} at ${lines[0]}` : [`${heading}:`, ...lines].join("\n  ");
}
