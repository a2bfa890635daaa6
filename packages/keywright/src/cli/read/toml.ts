import { type AST, ParseError, parseTOML } from "toml-eslint-parser";
import type { DataPath, ParsedDocument, ReadResult, TextPlace } from "./document.js";
import { type ExactParser, NumberReader } from "./numbers.js";
import { duplicateKey, ReadError, toReadError } from "./read-error.js";
import { setProperty } from "./records.js";
import type { SourceText, Span } from "./source-text.js";

type TomlTable = Record<string, unknown>;
type TomlKey = AST.TOMLBare | AST.TOMLQuoted;

function spanOf({ range }: { range: readonly [number, number] }): Span {
  return { start: range[0], end: range[1] };
}

function nameOf(key: TomlKey): string {
  return key.type === "TOMLBare" ? key.name : key.value;
}

/** Builds the value of a syntax tree whose keys the parser has already checked. */
class TomlConverter {
  /** `onMember` is called with the place at which each member is written. */
  constructor(
    readonly numbers: NumberReader,
    private readonly onMember?: (container: object, segment: string | number, place: TextPlace) => void,
  ) {}

  convert(program: AST.TOMLProgram): TomlTable {
    const root: TomlTable = {};
    for (const node of program.body[0].body) {
      if (node.type === "TOMLKeyValue") this.#assign(root, [node]);
      else this.#assign(this.#open(root, node), node.body);
    }
    return root;
  }

  #open(root: TomlTable, { key, kind }: AST.TOMLTable): TomlTable {
    const last = key.keys.at(-1) as TomlKey;
    const parent = this.#descend(root, key.keys.slice(0, -1));
    const member = this.#member(parent, last, kind === "array" ? [] : {});
    const place = { key: spanOf(last), value: spanOf(key) };
    if (!Array.isArray(member)) {
      this.onMember?.(parent, nameOf(last), place);
      return member as TomlTable;
    }
    const table: TomlTable = {};
    this.onMember?.(member, member.length, { value: place.value });
    member.push(table);
    return table;
  }

  #member(table: TomlTable, key: TomlKey, fresh: object): unknown {
    const name = nameOf(key);
    if (!Object.hasOwn(table, name)) {
      setProperty(table, name, fresh);
      this.onMember?.(table, name, { key: spanOf(key), value: spanOf(key) });
    }
    return table[name];
  }

  /** A dotted key leads through the latest table of an array of tables. */
  #descend(start: TomlTable, keys: readonly TomlKey[]): TomlTable {
    let table = start;
    for (const key of keys) {
      const member = this.#member(table, key, {});
      table = Array.isArray(member) ? member.at(-1) : member;
    }
    return table;
  }

  #assign(table: TomlTable, pairs: readonly AST.TOMLKeyValue[]): TomlTable {
    for (const { key, value } of pairs) {
      const last = key.keys.at(-1) as TomlKey;
      const parent = this.#descend(table, key.keys.slice(0, -1));
      setProperty(parent, nameOf(last), this.#value(value));
      this.onMember?.(parent, nameOf(last), { key: spanOf(last), value: spanOf(value) });
    }
    return table;
  }

  #value(node: AST.TOMLContentNode): unknown {
    if (node.type === "TOMLInlineTable") return this.#assign({}, node.body);
    if (node.type === "TOMLArray") {
      const items = node.elements.map((element) => this.#value(element));
      for (const [index, element] of node.elements.entries()) this.onMember?.(items, index, { value: spanOf(element) });
      return items;
    }
    if (node.kind === "integer") return this.numbers.read(String(node.bigint));
    if (node.kind === "float" && /\d/.test(node.number)) return this.numbers.read(node.number);
    return "datetime" in node ? node.datetime : node.value;
  }
}

function locate(program: AST.TOMLProgram, start: number, paths: readonly DataPath[]): TextPlace[] {
  const places = new Map<unknown, Map<string, TextPlace>>();
  const root = new TomlConverter(new NumberReader(undefined), (container, segment, place) => {
    places.set(container, (places.get(container) ?? new Map()).set(String(segment), place));
  }).convert(program);
  return paths.map((path) => {
    let place: TextPlace = { value: { start, end: start + 1 } };
    let value: unknown = root;
    for (const segment of path) {
      const found = places.get(value)?.get(String(segment));
      if (!found) break;
      place = found;
      value = (value as TomlTable)[segment];
    }
    return place;
  });
}

/** Taplo's `#:schema ./file.json`. */
function findDirective({ comments }: AST.TOMLProgram): ParsedDocument["directive"] {
  for (const comment of comments) {
    const reference = /^:schema\s+(\S+)/.exec(comment.value)?.[1];
    if (reference) return { reference, span: spanOf(comment) };
  }
  return undefined;
}

function syntaxError({ message, index }: ParseError, source: SourceText): ReadError {
  const key = /^(?:[\w-]+|"[^"\n]*"|'[^'\n]*')/.exec(source.text.slice(index))?.[0];
  if (key && message.startsWith("Defining a key multiple times")) {
    return duplicateKey(key.replace(/^["']|["']$/g, ""), { start: index, end: index + key.length }, undefined, source);
  }
  return new ReadError("syntax", `invalid TOML: ${message.charAt(0).toLowerCase()}${message.slice(1)}`, index);
}

export function readToml(source: SourceText, exactParser?: ExactParser): ReadResult {
  try {
    const program = parseTOML(source.text, { tomlVersion: "1.1" });
    const converter = new TomlConverter(new NumberReader(exactParser));
    const value = converter.convert(program);
    const offset = program.tokens[0]?.range[0] ?? 0;
    const directive = findDirective(program);
    return {
      value,
      syntax: "toml",
      exact: converter.numbers.exact,
      offset,
      directive,
      locate: (paths) => locate(program, offset, paths),
    };
  } catch (error) {
    return error instanceof ParseError ? syntaxError(error, source) : toReadError(error, 0);
  }
}
