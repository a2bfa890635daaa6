import type { SchemaNode } from "./node.js";

/** The weight from which a subschema that is shared could take part in exponential work. */
const HEAVY = 100;

/**
 * Weighs every node, and guards those through which evaluation could run away:
 * one on each cycle, and each heavy one that several references share.
 */
export function weigh(root: SchemaNode): void {
  const trail = [root];
  const next = [0];
  root.weight = -1;
  while (trail.length > 0) {
    const node = trail[trail.length - 1] as SchemaNode;
    const { children } = node;
    let index = next[next.length - 1] as number;
    for (; index < children.length; index++) {
      const child = children[index] as SchemaNode;
      if (child.weight < 0) child.guarded = true;
      else if (child.children.length === 0) child.weight = 1;
      else if (child.weight === 0) break;
      // A node on the trail counts downwards, which tells it from a finished one.
      node.weight -= child.guarded ? 1 : child.weight;
    }
    const child = children.at(index);
    if (child) {
      next[next.length - 1] = index;
      child.weight = -1;
      trail.push(child);
      next.push(0);
    } else {
      node.weight = -node.weight;
      if (node.loop || (node.references > 1 && node.weight > HEAVY)) node.guarded = true;
      trail.pop();
      next.pop();
    }
  }
}
