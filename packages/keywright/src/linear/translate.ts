import type { AST } from "@eslint-community/regexpp";
import { preview } from "@keywright/core/minimal";
import { type CharacterNode, Characters } from "./characters.js";
import type { ParsedPattern } from "./parse.js";
import { LAST_POINT, type Range, type Ranges } from "./ranges.js";

/** RE2 refuses a count above this, and nested counts whose product is. */
const MAX_COUNT = 1000;
/** Matching may take this many steps for each character of the text. */
const MAX_STEPS = 100_000;
const MAX_TEXT = 2_000_000;
/** How many ranges and letters may be gone through to spell out the classes of one pattern. */
const MAX_CLASS_WORK = 2_000_000;

/** What `readPattern` makes of `^` and `$` after `(?m)`. RE2 has an assertion for each. */
const LINE_EDGES = new Map([
  ["(?<=^|\\n)", "(?m:^)"],
  ["(?=\\n|$)", "(?m:$)"],
]);

const HINT = "; boundedRegExp can run it";

export function tooLarge(options?: ErrorOptions): SyntaxError {
  return new SyntaxError(`it is too large to be matched in linear time${HINT}`, options);
}

/** A part of an RE2 pattern. */
interface Piece {
  readonly text: string;
  /** How many characters and assertions it has, with its counts multiplied out. */
  readonly steps: number;
  /** The largest product of nested counts in it. */
  readonly count: number;
}

function piece(text: string, steps = 1, count = 1): Piece {
  if (steps > MAX_STEPS || text.length > MAX_TEXT) throw tooLarge();
  return { text, steps, count };
}

function join(pieces: readonly Piece[], separator: string): Piece {
  let whole = piece("", 0);
  for (const [index, { text, steps, count }] of pieces.entries()) {
    whole = piece(whole.text + (index > 0 ? separator : "") + text, whole.steps + steps, Math.max(whole.count, count));
  }
  return { ...whole, text: `(?:${whole.text})` };
}

const sequence = (...pieces: Piece[]): Piece => join(pieces, "");
const optional = (body: Piece): Piece => ({ ...body, text: `(?:${body.text}?)` });

/** Counts that are too high for RE2 are written as several lower ones. */
function repeat(body: Piece, min: number, max: number): Piece {
  const most = Math.floor(MAX_COUNT / body.count);
  const times = Math.max(1, Number.isFinite(max) ? max : min);
  const { steps } = piece("", Math.max(1, body.steps) * times);
  if (times <= most)
    return piece(`(?:${body.text}{${min},${Number.isFinite(max) ? max : ""}})`, steps, body.count * times);
  const block = repeat(body, most, most);
  if (min >= most) return sequence(block, repeat(body, min - most, max - most));
  if (min > 0) return sequence(repeat(body, min, min), repeat(body, 0, max - min));
  // The optional blocks are nested rather than in a row, so that a text has few ways to match.
  let blocks = sequence();
  for (let left = max - most; left >= most; left -= most) blocks = optional(sequence(block, blocks));
  return sequence(optional(repeat(body, max % most, max % most)), blocks, repeat(body, 0, most));
}

/** Classes are spelt out as ranges, since RE2 defines `\s`, `.`, `\p` and case differently from ECMAScript. */
function writeClass(ranges: Ranges): string {
  const point = (value: number): string => `\\x{${value.toString(16)}}`;
  const range = ([first, last]: Range): string => (first === last ? point(first) : `${point(first)}-${point(last)}`);
  return ranges.length === 0 ? `[^${range([0, LAST_POINT])}]` : `[${ranges.map(range).join("")}]`;
}

class Translation {
  readonly #parsed: ParsedPattern;
  readonly #classes = new Map<string, Piece>();
  #work = 0;

  constructor(parsed: ParsedPattern) {
    this.#parsed = parsed;
  }

  // Loops rather than callbacks, which would take more of the call stack for each level of nesting.
  alternatives(alternatives: readonly AST.Alternative[]): Piece {
    const written: Piece[] = [];
    for (const { elements } of alternatives) {
      const pieces: Piece[] = [];
      for (const element of elements) pieces.push(this.#element(element));
      written.push(join(pieces, ""));
    }
    return join(written, "|");
  }

  #element(node: AST.Element): Piece {
    switch (node.type) {
      case "Group":
        if (node.modifiers) throw this.#refusal("group with flags", node);
        return this.alternatives(node.alternatives);
      case "CapturingGroup":
        return this.alternatives(node.alternatives);
      case "Quantifier":
        // Whether it is lazy changes which match is found, but not whether there is one.
        return repeat(this.#element(node.element), node.min, node.max);
      case "Assertion":
        // `^`, `$`, `\b` and `\B` mean the same to RE2.
        if (node.kind !== "lookahead" && node.kind !== "lookbehind") return piece(node.raw);
        return this.#lineEdge(node);
      case "Backreference":
        throw this.#refusal("back-reference", node);
      default:
        return this.#class(node as CharacterNode);
    }
  }

  #lineEdge(node: AST.LookaroundAssertion): Piece {
    const edge = LINE_EDGES.get(node.raw);
    if (edge === undefined) throw this.#refusal(node.kind, node);
    return piece(edge);
  }

  #class(node: CharacterNode): Piece {
    let written = this.#classes.get(node.raw);
    if (!written) {
      const characters = Characters.of(node, this.#parsed.flags);
      this.#work += characters.size;
      if (this.#work > MAX_CLASS_WORK) throw tooLarge();
      written = piece(writeClass(characters.toRanges()));
      this.#classes.set(node.raw, written);
    }
    return written;
  }

  #refusal(name: string, node: AST.Node): SyntaxError {
    const { written, tree } = this.#parsed;
    // An index into a translation would point at something else in the schema.
    const place = written === tree.raw ? `at index ${node.start}` : `${preview(node.raw)} in its ECMAScript form`;
    return new SyntaxError(`the ${name} ${place} cannot be matched in linear time${HINT}`);
  }
}

/** The RE2 form of a pattern. Throws a `SyntaxError` if it has none. */
export function translate(parsed: ParsedPattern): string {
  return new Translation(parsed).alternatives(parsed.tree.alternatives).text;
}
