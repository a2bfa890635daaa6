// How a value looks with a list around it, and without, in the syntax of its file.
import type { DataSource } from "../api/source.js";
import type { Path, Replacement } from "../edits/edit.js";
import { commaSeparated } from "../edits/rewritings.js";
import { cut, isPlainObject, quote, show, unquoted } from "../util/show.js";

const ROOM = 30;

function bare(key: string): string {
  return /^[\w-]+$/.test(key) ? unquoted(key) : quote(key);
}

function tableName(path: Path): string {
  return path.flatMap((key) => (typeof key === "string" ? bare(key) : [])).join(".");
}

/** The syntax of an object or a list that is written without brackets; `undefined` if it has them, as in JSON. */
function blockSyntax(path: Path, source: DataSource | undefined): DataSource["syntax"] {
  const text = source?.textAt?.(path) ?? "";
  // A table's header starts with a bracket too, but a list of inline tables has a brace next.
  const isInline = source?.syntax === "toml" ? /^(\[\s*)?\{/.test(text) || path.length === 0 : /^[[{]/.test(text);
  return isInline ? undefined : source?.syntax;
}

function firstLine(object: object): string {
  return `${bare(Object.keys(object).at(0) ?? "")}: …`;
}

function abridged(value: unknown): string {
  if (isPlainObject(value)) return "{…}";
  return typeof value === "string" ? quote(cut(value, ROOM)) : show(value, ROOM);
}

export function showAsList({ path, old }: Replacement, source: DataSource | undefined): string {
  const syntax = isPlainObject(old) ? blockSyntax(path, source) : undefined;
  if (syntax === "toml") return `[[${tableName(path)}]]`;
  if (syntax === "yaml") return `\`- ${firstLine(old as object)}\``;
  const items = commaSeparated(old);
  const written = typeof old === "number" ? source?.textAt?.(path) : undefined;
  return items ? show(items, ROOM) : `[${written === undefined ? abridged(old) : unquoted(written)}]`;
}

export function showWithoutList({ path, value }: Replacement, source: DataSource | undefined): string {
  const syntax = isPlainObject(value) ? blockSyntax(path, source) : undefined;
  if (syntax === "toml") return `[${tableName(path)}]`;
  return syntax === "yaml" ? `\`${firstLine(value as object)}\`` : abridged(value);
}
