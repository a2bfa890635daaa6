import { visit } from "jsonc-parser";
import type { DataPath, TextPlace } from "./document.js";
import type { Span } from "./source-text.js";

/** A node in the tree of the paths that are looked for. */
interface PathNode {
  readonly children: Map<string, PathNode>;
  place?: { key: Span | undefined; value: { start: number; end: number } };
}

function treeOf(paths: readonly DataPath[]): PathNode {
  const root: PathNode = { children: new Map() };
  for (const path of paths) {
    let node = root;
    for (const segment of path) {
      const child = node.children.get(String(segment)) ?? { children: new Map() };
      node.children.set(String(segment), child);
      node = child;
    }
  }
  return root;
}

/** Finds all paths in one pass over a well-formed text, and builds no syntax tree: the text may be large. */
export function locateInJson(text: string, paths: readonly DataPath[]): TextPlace[] {
  const root = treeOf(paths);
  const stack: { pathNode: PathNode | undefined; index: number }[] = [];
  let key: { name: string; span: Span } | undefined;

  function enter(start: number, length: number): PathNode | undefined {
    const open = stack.at(-1);
    const pathNode = open ? open.pathNode?.children.get(key ? key.name : String(open.index++)) : root;
    if (pathNode) pathNode.place = { key: key?.span, value: { start, end: start + length } };
    key = undefined;
    return pathNode;
  }
  function begin(start: number): void {
    stack.push({ pathNode: enter(start, 1), index: 0 });
  }
  function end(offset: number): void {
    const place = stack.pop()?.pathNode?.place;
    if (place) place.value.end = offset + 1;
  }

  visit(
    text,
    {
      onObjectBegin: begin,
      onArrayBegin: begin,
      onObjectEnd: end,
      onArrayEnd: end,
      onObjectProperty(name, start, length): void {
        key = { name, span: { start, end: start + length } };
      },
      onLiteralValue: (_, start, length) => enter(start, length),
    },
    { allowTrailingComma: true },
  );

  return paths.map((path) => {
    let node = root;
    for (const segment of path) {
      const child = node.children.get(String(segment));
      if (!child?.place) break;
      node = child;
    }
    return node.place as TextPlace;
  });
}
