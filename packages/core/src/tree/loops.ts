import { SchemaError } from "../api/errors.js";
import { schemaError } from "../issues/schema-error.js";
import type { SchemaNode } from "./node.js";

const LISTED = 20;

/**
 * Marks one node on every cycle of in-place applications. Such a cycle is an error only when
 * evaluation goes all the way round it, so the engines watch the marked nodes.
 */
export function markLoops(targets: readonly SchemaNode[]): void {
  // Each node that was entered: its index in the trail, until all its children are explored.
  const state = new Map<SchemaNode, number | "explored">();
  const trail: SchemaNode[] = [];
  const next: number[] = [];
  const enter = (node: SchemaNode): void => {
    if (!node.inPlace) return;
    const at = state.get(node);
    if (at === undefined) {
      state.set(node, trail.length);
      trail.push(node);
      next.push(0);
    } else if (at !== "explored") {
      node.loop ??= trail.slice(at, at + LISTED);
    }
  };
  for (const target of targets) {
    enter(target);
    for (let node = trail.at(-1); node; node = trail.at(-1)) {
      const child = node.inPlace?.at((next[next.length - 1] as number)++);
      if (child) {
        enter(child);
      } else {
        state.set(node, "explored");
        trail.pop();
        next.pop();
      }
    }
  }
}

/** To users a `SchemaError` like any other. The search for issues knows it by its class. */
export class LoopError extends SchemaError {}

export function loopError(node: SchemaNode): Error {
  const locations = (node.loop ?? []).map((member) => member.location);
  if (locations.length === LISTED) locations.push("…");
  const loop = [...locations, node.location].join(" -> ");
  return schemaError(node.place(), `the references loop without consuming input: ${loop}`, undefined, LoopError);
}
