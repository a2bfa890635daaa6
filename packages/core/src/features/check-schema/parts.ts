import type { SchemaDocument } from "../../documents/document.js";
import { replaceAt } from "../../json/pointer.js";
import type { Key } from "../../json/types.js";
import type { CompilerDialect } from "../../registry/dialect.js";

interface Part {
  schema: unknown;
  readonly dialect: CompilerDialect;
  readonly path: readonly Key[];
}

/**
 * Splits a document into what is checked against one meta-schema at a time: the root, the subschemas of keywords
 * that no meta-schema knows, and each resource of another dialect, which is cut out of the part around it.
 */
export function partsOf({ resources, pluginSchemas }: SchemaDocument): Part[] {
  const parts: Part[] = pluginSchemas.map((part) => ({ ...part }));
  for (const { schema, dialect, path } of resources) {
    const around = parts.filter((part) => part.path.every((key, index) => key === path[index]));
    const outer = around.sort((a, b) => a.path.length - b.path.length).at(-1);
    if (outer?.dialect === dialect) continue;
    if (outer) outer.schema = replaceAt(outer.schema, path.slice(outer.path.length), {});
    parts.push({ schema, dialect, path });
  }
  return parts.sort((a, b) => a.path.length - b.path.length);
}
