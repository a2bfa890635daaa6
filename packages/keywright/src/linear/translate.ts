import { type AST, RegExpParser } from "@eslint-community/regexpp";
import { writeClass } from "./characters.js";

/** RE2 refuses a count above this, and nested counts whose product is. */
const MAX_COUNT = 1000;
/** Matching may take this many steps for each character of the text. */
const MAX_STEPS = 100_000;
const MAX_TEXT = 2_000_000;

/** A part of an RE2 pattern. */
interface Piece {
  readonly text: string;
  /** How many characters and assertions it has, with its counts multiplied out. */
  readonly steps: number;
  /** The largest product of nested counts in it. */
  readonly count: number;
}

function piece(text: string, steps = 1, count = 1): Piece {
  if (steps > MAX_STEPS || text.length > MAX_TEXT)
    throw new SyntaxError("it is too large to be matched in linear time");
  return { text, steps, count };
}

function join<T>(parts: readonly T[], separator: string, write: (part: T) => Piece): Piece {
  const joined = parts.reduce(
    (whole, part, index) => {
      const { text, steps, count } = write(part);
      return piece(whole.text + (index > 0 ? separator : "") + text, whole.steps + steps, Math.max(whole.count, count));
    },
    piece("", 0),
  );
  return { ...joined, text: `(?:${joined.text})` };
}

const sequence = (...pieces: Piece[]): Piece => join(pieces, "", (one) => one);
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

function write(node: AST.Pattern | AST.Alternative | AST.Element, unicode: boolean): Piece {
  switch (node.type) {
    case "Pattern":
    case "Group":
    case "CapturingGroup":
      return join(node.alternatives, "|", (alternative) => write(alternative, unicode));
    case "Alternative":
      return join(node.elements, "", (element) => write(element, unicode));
    case "Quantifier":
      // Whether it is lazy changes which match is found, but not whether there is one.
      return repeat(write(node.element, unicode), node.min, node.max);
    case "Assertion":
      // Without flags, `^`, `$`, `\b` and `\B` mean the same to RE2.
      if (node.kind !== "lookahead" && node.kind !== "lookbehind") return piece(node.raw);
      throw new SyntaxError(`the ${node.kind} at index ${node.start} cannot be matched in linear time`);
    case "Backreference":
      throw new SyntaxError(`the back-reference at index ${node.start} cannot be matched in linear time`);
    default:
      // The other kinds of class need the `v` flag.
      return piece(writeClass(node as Parameters<typeof writeClass>[0], unicode));
  }
}

/** The RE2 form of a pattern, which is read with the `u` flag, and without it only if that fails. */
export function translate(source: string): { readonly pattern: string; readonly unicode: boolean } {
  // Editions after 2024 can switch flags on inside a pattern, which the translation does not support.
  const parser = new RegExpParser({ ecmaVersion: 2024 });
  let unicode = true;
  let tree: AST.Pattern;
  try {
    tree = parser.parsePattern(source, 0, source.length, { unicode });
  } catch {
    unicode = false;
    tree = parser.parsePattern(source, 0, source.length, { unicode });
  }
  return { pattern: write(tree, unicode).text, unicode };
}
