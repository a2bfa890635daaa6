import { type AST, ParseError, parseTOML } from "toml-eslint-parser";
import type { Document, Path, Place, Reading } from "./document.js";
import { duplicateKey, Malformed, toMalformed } from "./malformed.js";
import { type ExactParser, NumberReader } from "./numbers.js";
import { setProperty } from "./records.js";
import type { Source, Span } from "./source.js";

type Table = Record<string, unknown>;
type Key = AST.TOMLBare | AST.TOMLQuoted;

function spanOf({ range }: { range: readonly [number, number] }): Span {
  return { start: range[0], end: range[1] };
}

function nameOf(key: Key): string {
  return key.type === "TOMLBare" ? key.name : key.value;
}

/** Builds the value of a syntax tree whose keys the parser has already checked. */
class Builder {
  /** `note` hears where each member is written. */
  constructor(
    readonly numbers: NumberReader,
    private readonly note?: (container: object, step: string | number, place: Place) => void,
  ) {}

  build(program: AST.TOMLProgram): Table {
    const root: Table = {};
    for (const node of program.body[0].body) {
      if (node.type === "TOMLKeyValue") this.#assign(root, [node]);
      else this.#assign(this.#open(root, node), node.body);
    }
    return root;
  }

  #open(root: Table, { key, kind }: AST.TOMLTable): Table {
    const last = key.keys.at(-1) as Key;
    const parent = this.#descend(root, key.keys.slice(0, -1));
    const member = this.#member(parent, last, kind === "array" ? [] : {});
    const place = { key: spanOf(last), value: spanOf(key) };
    if (!Array.isArray(member)) {
      this.note?.(parent, nameOf(last), place);
      return member as Table;
    }
    const table: Table = {};
    this.note?.(member, member.length, { value: place.value });
    member.push(table);
    return table;
  }

  #member(table: Table, key: Key, fresh: object): unknown {
    const name = nameOf(key);
    if (!Object.hasOwn(table, name)) {
      setProperty(table, name, fresh);
      this.note?.(table, name, { key: spanOf(key), value: spanOf(key) });
    }
    return table[name];
  }

  /** A dotted key leads through the latest table of an array of tables. */
  #descend(start: Table, keys: readonly Key[]): Table {
    let table = start;
    for (const key of keys) {
      const member = this.#member(table, key, {});
      table = Array.isArray(member) ? member.at(-1) : member;
    }
    return table;
  }

  #assign(table: Table, pairs: readonly AST.TOMLKeyValue[]): Table {
    for (const { key, value } of pairs) {
      const last = key.keys.at(-1) as Key;
      const parent = this.#descend(table, key.keys.slice(0, -1));
      setProperty(parent, nameOf(last), this.#value(value));
      this.note?.(parent, nameOf(last), { key: spanOf(last), value: spanOf(value) });
    }
    return table;
  }

  #value(node: AST.TOMLContentNode): unknown {
    if (node.type === "TOMLInlineTable") return this.#assign({}, node.body);
    if (node.type === "TOMLArray") {
      const items = node.elements.map((element) => this.#value(element));
      for (const [index, element] of node.elements.entries()) this.note?.(items, index, { value: spanOf(element) });
      return items;
    }
    if (node.kind === "integer") return this.numbers.read(String(node.bigint));
    if (node.kind === "float" && /\d/.test(node.number)) return this.numbers.read(node.number);
    return "datetime" in node ? node.datetime : node.value;
  }
}

function locate(program: AST.TOMLProgram, start: number, paths: readonly Path[]): Place[] {
  const places = new Map<unknown, Map<string, Place>>();
  const root = new Builder(new NumberReader(undefined), (container, step, place) => {
    places.set(container, (places.get(container) ?? new Map()).set(String(step), place));
  }).build(program);
  return paths.map((path) => {
    let place: Place = { value: { start, end: start + 1 } };
    let value: unknown = root;
    for (const step of path) {
      const found = places.get(value)?.get(String(step));
      if (!found) break;
      place = found;
      value = (value as Table)[step];
    }
    return place;
  });
}

/** Taplo's `#:schema ./file.json`. */
function findDirective({ comments }: AST.TOMLProgram): Document["directive"] {
  for (const comment of comments) {
    const reference = /^:schema\s+(\S+)/.exec(comment.value)?.[1];
    if (reference) return { reference, span: spanOf(comment) };
  }
  return undefined;
}

function syntaxError({ message, index }: ParseError, source: Source): Malformed {
  const key = /^(?:[\w-]+|"[^"\n]*"|'[^'\n]*')/.exec(source.text.slice(index))?.[0];
  if (key && message.startsWith("Defining a key multiple times")) {
    return duplicateKey(key.replace(/^["']|["']$/g, ""), { start: index, end: index + key.length }, undefined, source);
  }
  return new Malformed("syntax", `invalid TOML: ${message.charAt(0).toLowerCase()}${message.slice(1)}`, index);
}

export function readToml(source: Source, exactParser?: ExactParser): Reading {
  try {
    const program = parseTOML(source.text, { tomlVersion: "1.1" });
    const builder = new Builder(new NumberReader(exactParser));
    const value = builder.build(program);
    const offset = program.tokens[0]?.range[0] ?? 0;
    const directive = findDirective(program);
    return {
      value,
      exact: builder.numbers.exact,
      offset,
      directive,
      locate: (paths) => locate(program, offset, paths),
    };
  } catch (error) {
    return error instanceof ParseError ? syntaxError(error, source) : toMalformed(error, 0);
  }
}
