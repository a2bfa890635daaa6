import type { SchemaNode } from "./node.js";

/** The weight from which a subschema that is shared could take part in exponential work. */
const HEAVY = 100;

/**
 * Weighs every node, and guards those through which evaluation could run away:
 * one on each cycle, and each heavy one that several references share. Returns whether it guards any.
 */
export function weighAndGuard(root: SchemaNode): boolean {
  let guards = false;
  const trail: SchemaNode[] = [];
  /** For each node on the trail, the index of its first child that is not yet counted. */
  const next: number[] = [];
  const enter = (node: SchemaNode): void => {
    node.beingWeighed = true;
    node.weight = 1;
    trail.push(node);
    next.push(0);
  };
  enter(root);
  for (let node: SchemaNode | undefined = root; node; node = trail.at(-1)) {
    const { children } = node;
    let index = next[next.length - 1] as number;
    let unweighed: SchemaNode | undefined;
    for (; index < children.length; index++) {
      const child = children[index];
      if (!child) break;
      if (child.beingWeighed) child.guarded = true;
      else if (child.children.length === 0) child.weight = 1;
      else if (child.weight === 0) {
        unweighed = child;
        break;
      }
      node.weight += child.guarded ? 1 : child.weight;
    }
    if (unweighed) {
      next[next.length - 1] = index;
      enter(unweighed);
    } else {
      node.beingWeighed = false;
      if (node.loop || (node.references > 1 && node.weight > HEAVY)) node.guarded = true;
      guards ||= node.guarded;
      trail.pop();
      next.pop();
    }
  }
  return guards;
}
