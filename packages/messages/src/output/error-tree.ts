import type { Issue, Key } from "@keywright/core/minimal";
import { checkIssues } from "../api/checks.js";

/** Issues by their place in the data. */
export interface ErrorTree {
  /** The issues at exactly this place. */
  readonly errors: readonly Issue[];
  /** How many issues there are here and below. */
  readonly total: number;
  /** The trees of the keys and indices that have issues. */
  readonly children: ReadonlyMap<Key, ErrorTree>;
  /** The tree at a key, an index or a path of them. It is empty if there are no issues. */
  get(...path: Key[]): ErrorTree;
}

/** An index as text, or such text as an index. Any other key is returned as it is. */
function otherForm(key: Key): Key {
  if (typeof key === "number") return `${key}`;
  return /^(0|[1-9]\d*)$/.test(key) ? Number(key) : key;
}

class Tree implements ErrorTree {
  readonly errors: Issue[] = [];
  total = 0;
  readonly children = new Map<Key, Tree>();

  get(...path: Key[]): ErrorTree {
    let tree: Tree | undefined = this;
    for (const key of path) {
      // Form fields and JSON Pointers give an index as text, so a key is tried both as a string and as a number.
      tree = tree?.children.get(key) ?? tree?.children.get(otherForm(key));
    }
    return tree ?? new Tree();
  }
}

export function treeOf(issues: readonly Issue[], pathOf: (issue: Issue) => readonly Key[]): ErrorTree {
  const root = new Tree();
  for (const issue of issues) {
    let tree = root;
    for (const key of pathOf(issue)) {
      tree.total++;
      const child = tree.children.get(key) ?? new Tree();
      tree.children.set(key, child);
      tree = child;
    }
    tree.total++;
    tree.errors.push(issue);
  }
  return root;
}

/** Groups issues by their place in the data. It does not call `explain`. */
export function errorTree(issues: readonly Issue[]): ErrorTree {
  checkIssues(issues);
  return treeOf(issues, ({ instancePath }) => instancePath);
}
