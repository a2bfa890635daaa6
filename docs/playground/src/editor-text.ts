import { type Node, type ParseError, parseTree, printParseErrorCode } from "jsonc-parser";
import { type ExplainedIssue, explain, type Issue, type Key } from "keywright";
import { stepsFor } from "./fix-steps.js";
import { childOf, nodeAt, rangeOf } from "./json-tree.js";
import type { EditorRange, Problem, Side } from "./protocol.js";

/** The keywords whose issues are about a property's name rather than its value. */
const ABOUT_NAMES = new Set(["additionalProperties", "unevaluatedProperties", "propertyNames"]);

/** The value that an issue was found in. With a parser, that is the converted copy. */
export function checkedValueOf({ application }: Issue): unknown {
  while (application.parent) application = application.parent;
  return application.instance;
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

  problems(errors: readonly Issue[]): Problem[] {
    return explain(errors, { source: { textAt: (path) => this.#numberAt(path) } }).map((issue) => this.#problem(issue));
  }

  /** Only a number can be written in a way that its value does not tell. */
  #numberAt(path: readonly Key[]): string | undefined {
    const node = nodeAt(this.#tree as Node, path);
    return node?.type === "number" ? this.#text.slice(node.offset, rangeOf(node).to) : undefined;
  }

  #problem(issue: ExplainedIssue): Problem {
    const { instanceLocation, message, keyword } = issue;
    const place = this.#side === "schema" ? `schema #${instanceLocation}` : instanceLocation || "(root)";
    const fix = issue.fix && stepsFor(issue.fix, this.#tree as Node, checkedValueOf(issue));
    return { ...this.#range(issue), side: this.#side, place, message, keyword, fix };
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
