import { isObject, type SchemaObject } from "@keywright/core";
import { resolveId, withoutEmptyFragment } from "../uri.js";

/** Keywords whose value is data, so that an identifier in it names nothing. */
const DATA = new Set(["const", "default", "enum", "examples"]);
/** Keywords whose keys are names and no keywords. */
const MAPS = new Set(["$defs", "definitions", "dependencies", "dependentSchemas", "patternProperties", "properties"]);

/** Keywright compiles 1,000 levels of subschemas, each of which may be in a list or a map. */
const MAX_DEPTH = 2000;

export interface Found {
  /** The subschemas that have an identifier of their own, by that identifier. */
  readonly embedded: Map<string, SchemaObject>;
  /** The values of `$schema`. */
  readonly dialects: string[];
}

/** Like Ajv, and unlike the specification, this also looks inside unknown keywords, such as OpenAPI's `components`. */
export function scan(root: unknown, baseId: string, schemaId: string): Found {
  const found: Found = { embedded: new Map(), dialects: [] };
  const visit = (schema: unknown, outerId: string, depth: number): void => {
    if (depth > MAX_DEPTH) throw new Error("The schema is nested too deeply, or is circular.");
    if (Array.isArray(schema)) for (const item of schema) visit(item, outerId, depth + 1);
    if (!isObject(schema)) return;
    const written = schema[schemaId];
    let id = outerId;
    if (schema !== root && typeof written === "string" && !written.startsWith("#")) {
      id = withoutEmptyFragment(resolveId(outerId, written));
      if (id !== outerId && !id.includes("#")) found.embedded.set(id, schema);
    }
    if (typeof schema.$schema === "string") found.dialects.push(schema.$schema);
    for (const keyword of Object.keys(schema)) {
      const value = schema[keyword];
      if (typeof value !== "object" || value === null || DATA.has(keyword)) continue;
      visit(MAPS.has(keyword) ? Object.values(value) : value, id, depth + 1);
    }
  };
  visit(root, baseId, 0);
  return found;
}
