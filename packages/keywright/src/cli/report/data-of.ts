import type { Issue } from "@keywright/core";

/** The whole value that was checked: the data, or for a `SchemaError` the schema document. */
export function dataOf(issue: Issue): unknown {
  let root = issue.application;
  while (root.parent) root = root.parent;
  return root.instance;
}
