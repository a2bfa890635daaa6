import { type Node, type ParseError, parseTree, printParseErrorCode } from "jsonc-parser";
import type { Issue, Key } from "keywright";
import type { EditorRange, Problem, Side } from "./protocol.js";

/** The keywords whose issues are about a property's name rather than its value. */
const ABOUT_NAMES = new Set(["additionalProperties", "unevaluatedProperties", "propertyNames"]);

function rangeOf({ offset, length }: Pick<Node, "offset" | "length">): EditorRange {
  return { from: offset, to: offset + length };
}

function childOf({ type, children = [] }: Node, key: Key): Node | undefined {
  if (type === "array") return children[Number(key)];
  // Of a repeated name, JSON.parse keeps the last.
  return children.findLast((property) => property.children?.[0]?.value === key)?.children?.[1];
}

/** The text of one editor, with the place of each value in it. */
export class EditorText {
  readonly #side: Side;
  readonly #text: string;
  readonly #tree: Node | undefined;
  readonly #errors: ParseError[] = [];

  constructor(side: Side, text: string) {
    this.#side = side;
    this.#text = text;
    this.#tree = parseTree(text, this.#errors, { disallowComments: true });
  }

  /** Only the first syntax error, as the others tend to follow from it. */
  get syntaxProblems(): Problem[] {
    return this.#errors.slice(0, 1).map((error) => {
      const cause = printParseErrorCode(error.error).replace(/\B[A-Z]/g, " $&");
      const message = `is not JSON: ${cause.toLowerCase()}`;
      return { ...rangeOf(error), side: this.#side, place: this.#side, message, keyword: "" };
    });
  }

  parse(): unknown {
    return JSON.parse(this.#text);
  }

  problem(issue: Issue): Problem {
    const { instanceLocation, message, keyword } = issue;
    const place = this.#side === "schema" ? `schema #${instanceLocation}` : instanceLocation || "(root)";
    return { ...this.#range(issue), side: this.#side, place, message, keyword };
  }

  #range({ instancePath, keyword }: Issue): EditorRange {
    let node = this.#tree as Node;
    for (const key of instancePath) {
      const child = childOf(node, key);
      if (!child) break;
      node = child;
    }
    const name = node.parent?.type === "property" ? node.parent.children?.[0] : undefined;
    // A line under all of an object or array would hide the problems inside it.
    if (node.children) return rangeOf(name ?? { offset: node.offset, length: 1 });
    return rangeOf(name && ABOUT_NAMES.has(keyword) ? name : node);
  }
}
