import { readFileSync } from "node:fs";
import { extname } from "node:path";
import { getStaticTOMLValue, parseTOML, traverseNodes } from "toml-eslint-parser";
import { parse as parseYaml } from "yaml";
import { corpusPath, readCorpusJson } from "./corpus.js";
import { type Case, dialects, type Group, type Schema } from "./groups.js";

export interface CatalogEntry {
  readonly name: string;
  readonly schema: string;
  /** File names by the URI under which the schema refers to them. */
  readonly remotes: Readonly<Record<string, string>>;
  readonly valid: readonly string[];
  readonly invalid: readonly string[];
}

export function readCatalog(): CatalogEntry[] {
  return readCorpusJson("schemastore", "catalog.json");
}

export function readSchema(file: string): Schema {
  return readCorpusJson("schemastore", "schemas", file);
}

/** The documents that an entry's schema refers to, in the form of the `schemas` option. */
export function readRemotes(entry: CatalogEntry): Record<string, Schema> {
  return Object.fromEntries(Object.entries(entry.remotes).map(([uri, file]) => [uri, readSchema(file)]));
}

function parseToml(text: string): unknown {
  const program = parseTOML(text);
  traverseNodes(program, {
    enterNode(node) {
      if ("datetime" in node) Object.assign(node, { value: node.datetime });
    },
    leaveNode() {},
  });
  return getStaticTOMLValue(program);
}

/** Reads one of an entry's JSON, YAML or TOML files. Dates stay text, as JSON Schema knows no other kind. */
function readSample(path: string): unknown {
  const text = readFileSync(corpusPath("schemastore", path), "utf8");
  switch (extname(path)) {
    case ".json":
      return JSON.parse(text);
    case ".toml":
      return parseToml(text);
    default:
      return parseYaml(text, { schema: "core", merge: true, logLevel: "error" });
  }
}

function loadEntry(entry: CatalogEntry): Group {
  const cases = (paths: readonly string[], valid: boolean): Case[] =>
    paths.map((path) => ({ description: path, data: readSample(path), valid }));
  return {
    description: entry.name,
    schema: readSchema(entry.schema),
    tests: [...cases(entry.valid, true), ...cases(entry.invalid, false)],
    options: { defaultDialect: dialects.draft7, assertFormats: true, schemas: readRemotes(entry) },
  };
}

export function loadSchemaStore(): Group[] {
  return readCatalog().map(loadEntry);
}
