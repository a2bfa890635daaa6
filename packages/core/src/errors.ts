import { printable } from "./json/text.js";
import type { Issue } from "./output/issue-types.js";

/** The data is invalid. Thrown by `assert`. */
export class ValidationError extends Error {
  override readonly name = "ValidationError";
  declare readonly errors: readonly Issue[];

  constructor(message: string, errors: readonly Issue[]) {
    super(message);
    this.errors = errors;
  }
}

/** The schema is wrong. In `errors` the schema document is the instance, so `instanceLocation` says where. */
export class SchemaError extends Error {
  override readonly name: string = "SchemaError";
  declare readonly errors: readonly Issue[];

  constructor(message: string, errors: readonly Issue[], options?: ErrorOptions) {
    super(message, options);
    this.errors = errors;
  }
}

/** A reference leads nowhere. */
export class UnresolvedReferenceError extends SchemaError {
  override readonly name: string = "UnresolvedReferenceError";
}

const LISTED = 5;

/** A heading, then the first few issues, each after `prefix` and its location. */
export function listIssues(heading: string, issues: readonly Issue[], prefix: string): string {
  const lines = issues.slice(0, LISTED).map((issue) => {
    return `${printable(prefix + issue.instanceLocation) || "(root)"}: ${issue.message}`;
  });
  if (issues.length > LISTED) lines.push(`… and ${issues.length - LISTED} more`);
  return lines.length === 1 ? `${heading} at ${lines[0]}` : [`${heading}:`, ...lines].join("\n  ");
}
