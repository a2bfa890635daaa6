import type { Issue, Key } from "@keywright/core/minimal";
import { shownAt } from "../wording/field.js";
import { type ErrorTree, treeOf } from "./error-tree.js";
import { type ExplainOptions, explainForForm } from "./explain.js";

/** The messages about a value, or those of its items or properties. Where it has both, its own are under `_errors`. */
export type Humanized = string[] | (Humanized | undefined)[] | { [key: string]: Humanized };

function pathOf(issue: Issue): readonly Key[] {
  return issue.instancePath.concat(shownAt(issue) ?? []);
}

function shape({ errors, children }: ErrorTree): Humanized {
  const messages = [...new Set(errors.map(({ message }) => message))];
  if (children.size === 0) return messages;
  if (messages.length === 0 && [...children.keys()].every((key) => typeof key === "number")) {
    const items: (Humanized | undefined)[] = [];
    for (const [index, child] of children) items[index as number] = shape(child);
    return items;
  }
  const entries: [Key, Humanized][] = messages.length > 0 ? [["_errors", messages]] : [];
  for (const [key, child] of children) entries.push([/^_+errors$/.test(`${key}`) ? `_${key}` : key, shape(child)]);
  // Unlike assignment, this makes `__proto__` an ordinary key.
  return Object.fromEntries(entries);
}

/** The messages of `explain` in the shape of the data; `undefined` if there are no errors. */
export function humanize(errors: readonly Issue[], options?: ExplainOptions): Humanized | undefined {
  const mistakes = explainForForm(errors, options);
  return mistakes.length === 0 ? undefined : shape(treeOf(mistakes, pathOf));
}
