import type { Node } from "jsonc-parser";
import type { Key } from "keywright";
import type { EditorRange } from "./protocol.js";

export function rangeOf({ offset, length }: Pick<Node, "offset" | "length">): EditorRange {
  return { from: offset, to: offset + length };
}

/** There are several if the name is repeated. */
export function propertiesNamed({ type, children = [] }: Node, key: Key): Node[] {
  return type === "object" ? children.filter((property) => property.children?.[0]?.value === key) : [];
}

export function childOf(node: Node, key: Key): Node | undefined {
  if (node.type === "array") return node.children?.[Number(key)];
  // Of a repeated name, JSON.parse keeps the last.
  return propertiesNamed(node, key).at(-1)?.children?.[1];
}

export function nodeAt(root: Node, path: readonly Key[]): Node | undefined {
  return path.reduce<Node | undefined>((node, key) => node && childOf(node, key), root);
}
