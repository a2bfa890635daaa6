import { type Node, parseTree } from "jsonc-parser";
import { nodeAt, propertiesNamed, rangeOf } from "./json-tree.js";
import type { EditorRange, FixStep } from "./protocol.js";

export interface TextChange extends EditorRange {
  readonly insert: string;
}

export interface TextEdit {
  /** The range of each is in the text that those before it leave. */
  readonly changes: readonly TextChange[];
  /** The end of what was written last. */
  readonly cursor: number;
}

type Path = readonly string[];
/** Gives a text for a line with this indentation. */
type Layout = (indent: string) => string;

const endOf = (node: Node): number => rangeOf(node).to;

/** Makes a fix in a JSON text, and leaves the rest of the text as it is. */
class TextFixer implements TextEdit {
  readonly changes: TextChange[] = [];
  cursor = 0;
  #text: string;
  #tree: Node | undefined;
  /** One level of indentation. */
  readonly #unit: string;

  constructor(text: string) {
    this.#text = text;
    const root = this.#at([]);
    const line = /\n([ \t]+)\S/.exec(text.slice(root.offset))?.[1] ?? "";
    this.#unit = line.slice(this.#indentOf(root).length) || "  ";
  }

  take(step: FixStep): void {
    const { kind, path } = step;
    if (kind === "move") this.#move(step.from, path);
    else if (kind === "add") this.#insert(path, step.near, (_indent) => step.text);
    else if (kind === "write") this.#write(rangeOf(this.#at(path)), step.text);
    else if (kind === "wrap") this.#wrap(this.#at(path));
    else this.#unwrap(this.#at(path));
  }

  #wrap(node: Node): void {
    const indent = this.#indentOf(node);
    const inner = indent + this.#unit;
    const item = this.#layoutOf(node)(inner);
    this.#write(rangeOf(node), item.includes("\n") ? `[\n${inner}${item}\n${indent}]` : `[${item}]`);
  }

  #unwrap(list: Node): void {
    this.#write(rangeOf(list), this.#layoutOf(list.children?.[0] as Node)(this.#indentOf(list)));
  }

  /** Takes every repetition of the key along: one that stayed would count in its place. */
  #move(from: Path, to: Path): void {
    const holder = (): Node => this.#at(from.slice(0, -1));
    const properties = propertiesNamed(holder(), from.at(-1) as string).map(({ children }) => children as [Node, Node]);
    if (holder() === this.#at(to.slice(0, -1))) {
      for (const [name] of properties.toReversed()) this.#write(rangeOf(name), JSON.stringify(to.at(-1)));
      return;
    }
    const [name] = properties[0] as [Node, Node];
    // The key keeps its escapes.
    const key = name.value === to.at(-1) ? this.#text.slice(name.offset, endOf(name)) : undefined;
    for (const layout of properties.map(([, value]) => this.#layoutOf(value))) this.#insert(to, from, layout, key);
    for (const _ of properties) this.#remove(propertiesNamed(holder(), from.at(-1) as string)[0] as Node);
  }

  /** Adds a property, laid out like its neighbours: after the one that holds `near`, or else last. */
  #insert(path: Path, near: Path, value: Layout, key = JSON.stringify(path.at(-1))): void {
    const object = this.#at(path.slice(0, -1));
    const origin = this.#at(near);
    const siblings = object.children ?? [];
    const previous =
      propertiesNamed(object, path.at(-1) as string).at(-1) ??
      siblings.find((sibling) => sibling.offset <= origin.offset && origin.offset < endOf(sibling)) ??
      siblings.at(-1);
    const model = previous ?? (origin.parent as Node);
    const colon = this.#colonOf(model);
    const property: Layout = (indent) => key + colon + value(indent);
    if (previous) {
      const separator = this.#separatorAfter(previous);
      const indent = separator.includes("\n") ? separator.slice(1) : this.#indentOf(previous);
      this.#write({ from: endOf(previous), to: endOf(previous) }, `,${separator}${property(indent)}`);
    } else this.#fill(object, property);
  }

  /** Gives an empty object its first property, laid out like the object around it. */
  #fill(object: Node, property: Layout): void {
    const outer = object.parent?.type === "property" ? object.parent.parent : object.parent;
    const padding = this.#gapBefore(outer?.children?.[0] ?? object);
    const indent = this.#indentOf(object);
    const inner = indent + this.#unit;
    const isTall = padding.includes("\n");
    const [before, after] = isTall ? [`\n${inner}`, `\n${indent}`] : [padding, padding];
    this.#write({ from: object.offset + 1, to: endOf(object) - 1 }, before + property(isTall ? inner : indent) + after);
    this.cursor -= after.length;
  }

  /** Removes a property with one of its commas. */
  #remove(property: Node): void {
    const object = property.parent as Node;
    const siblings = object.children as Node[];
    const index = siblings.indexOf(property);
    const [previous, next] = [siblings[index - 1], siblings[index + 1]];
    const breaksBefore = (node: Node): number => this.#spaceBefore(node).split("\n").length;
    let [from, to] = [object.offset + 1, endOf(object) - 1];
    // Of the spaces on its two sides, the one with more line breaks stays.
    if (next && (!previous || breaksBefore(property) > breaksBefore(next))) [from, to] = [property.offset, next.offset];
    else if (previous) [from, to] = [endOf(previous), endOf(property)];
    const { cursor } = this;
    this.#write({ from, to }, "");
    this.cursor = cursor >= to ? cursor - (to - from) : Math.min(cursor, from);
  }

  #write({ from, to }: EditorRange, insert: string): void {
    this.changes.push({ from, to, insert });
    this.#text = this.#text.slice(0, from) + insert + this.#text.slice(to);
    this.#tree = undefined;
    this.cursor = from + insert.length;
  }

  #at(path: Path): Node {
    this.#tree ??= parseTree(this.#text) as Node;
    return nodeAt(this.#tree, path) as Node;
  }

  /** The node's own text. Its lines shift together, which is safe as no JSON string holds a line break. */
  #layoutOf(node: Node): Layout {
    const lines = this.#text.slice(node.offset, endOf(node)).split(`\n${this.#indentOf(node)}`);
    return (indent) => lines.join(`\n${indent}`).replace(/^[ \t]+$/gm, "");
  }

  /** The indentation of the line on which the node starts. */
  #indentOf({ offset }: Node): string {
    const line = this.#text.slice(this.#text.lastIndexOf("\n", offset) + 1, offset);
    return line.slice(0, line.length - line.trimStart().length);
  }

  #spaceBefore({ offset }: Node): string {
    return this.#text.slice(this.#text.slice(0, offset).trimEnd().length, offset);
  }

  /** The space before the node, without blank lines. */
  #gapBefore(node: Node): string {
    const space = this.#spaceBefore(node);
    return space.slice(Math.max(0, space.lastIndexOf("\n")));
  }

  /** The space between a comma after this property and a new one. */
  #separatorAfter(property: Node): string {
    const [first, second] = property.parent?.children ?? [];
    const gap = this.#gapBefore(property);
    if (property !== first || gap.includes("\n")) return gap;
    // The space after a brace says nothing of that after a comma.
    return second ? this.#gapBefore(second) : this.#colonOf(property).slice(1);
  }

  #colonOf(property: Node): string {
    return this.#spaceBefore(property.children?.[1] as Node) === "" ? ":" : ": ";
  }
}

/** `steps` must have been worked out for this very text. */
export function editFor(text: string, steps: readonly FixStep[]): TextEdit {
  const fixer = new TextFixer(text);
  for (const step of steps) fixer.take(step);
  return fixer;
}
