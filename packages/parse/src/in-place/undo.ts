import type { Container } from "../values/containers.js";

/** A change to a property, linked to the one before it. `old` is `undefined` for a property that was absent. */
export interface Change {
  readonly object: Container;
  readonly name: string;
  readonly old: unknown;
  readonly earlier: Change | undefined;
}

export function undo(last: Change | undefined): void {
  for (let change = last; change; change = change.earlier) {
    if (change.old === undefined) delete change.object[change.name];
    else change.object[change.name] = change.old;
  }
}
