import type { Key } from "../json/types.js";
import type { CompilerDialect } from "../plugins/dialect.js";
import type { SchemaDocument } from "./document.js";

interface Part {
  schema: unknown;
  readonly dialect: CompilerDialect;
  readonly path: readonly Key[];
}

/** A copy of `value` with `{}` at `path`. */
function blank(value: unknown, [key, ...rest]: readonly Key[]): unknown {
  if (key === undefined) return {};
  const inner = blank((value as Record<Key, unknown>)[key], rest);
  return Array.isArray(value) ? value.with(key as number, inner) : { ...(value as object), [key]: inner };
}

/**
 * Splits a document into what is checked against one meta-schema at a time: the root, the subschemas of keywords
 * that no meta-schema knows, and each resource of another dialect, which is cut out of the part around it.
 */
export function partsOf({ resources, foreignSchemas }: SchemaDocument): Part[] {
  const parts: Part[] = foreignSchemas.map((part) => ({ ...part }));
  for (const { schema, dialect, path } of resources) {
    const around = parts.filter((part) => part.path.every((key, index) => key === path[index]));
    const outer = around.sort((a, b) => a.path.length - b.path.length).at(-1);
    if (outer?.dialect === dialect) continue;
    if (outer) outer.schema = blank(outer.schema, path.slice(outer.path.length));
    parts.push({ schema, dialect, path });
  }
  return parts.sort((a, b) => a.path.length - b.path.length);
}
