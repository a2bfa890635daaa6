import type { SchemaNode } from "./node.js";
import { schemaError } from "./schema-error.js";
import { placeOf } from "./site.js";

const LISTED = 20;

/**
 * Marks one node on every cycle of in-place applications. Such a cycle is an error only when
 * evaluation goes all the way round it, so the engines watch the marked nodes.
 */
export function markLoops(targets: readonly SchemaNode[]): void {
  // A node's place on the trail, or -1 once all its ways are explored.
  const state = new Map<SchemaNode, number>();
  const trail: SchemaNode[] = [];
  const next: number[] = [];
  const enter = (node: SchemaNode): void => {
    if (!node.inPlace) return;
    const at = state.get(node);
    if (at === undefined) {
      state.set(node, trail.length);
      trail.push(node);
      next.push(0);
    } else if (at >= 0) {
      node.loop ??= trail.slice(at, at + LISTED);
    }
  };
  for (const target of targets) {
    enter(target);
    while (trail.length > 0) {
      const node = trail.at(-1) as SchemaNode;
      const child = node.inPlace?.at((next[next.length - 1] as number)++);
      if (child) {
        enter(child);
      } else {
        state.set(node, -1);
        trail.pop();
        next.pop();
      }
    }
  }
}

export function loopError(node: SchemaNode): Error {
  const locations = (node.loop ?? []).map((member) => member.location);
  if (locations.length === LISTED) locations.push("…");
  const loop = [...locations, node.location].join(" -> ");
  return schemaError(placeOf(node, []), `the references loop without consuming input: ${loop}`);
}
