import type { KeywordClass, KeywordSite, Schema } from "@keywright/core";
import { Conjunction } from "@keywright/keywords";
import type { AjvInstance } from "../types/instance.js";
import type { AddedKeywordDefinition, KeywordPlace, MacroKeywordDefinition, SchemaCxt } from "../types/keyword.js";
import type { AnySchemaObject } from "../types/schema.js";
import type { SchemaEnv } from "../types/validate-function.js";
import { withoutFragment } from "../uri.js";
import { checkUsage } from "./usage.js";

type Definition = MacroKeywordDefinition & AddedKeywordDefinition;

function expansion(ajv: AjvInstance, definition: Definition, site: KeywordSite, schemaEnv: SchemaEnv): Schema {
  const { keyword, value, location } = site;
  const schema = site.schema as AnySchemaObject;
  const baseId = withoutFragment(location);
  const errSchemaPath = location.slice(baseId.length, location.lastIndexOf("/"));
  checkUsage(ajv, definition, keyword, schema, errSchemaPath);
  const it: KeywordPlace = { self: ajv, opts: ajv.opts, schema, schemaEnv, baseId, errSchemaPath };
  const expanded = definition.macro.call(ajv, value, schema, it as SchemaCxt);
  if (expanded === undefined) throw new Error(`keyword "${keyword}" failed to compile`);
  if (ajv.opts.validateSchema !== false) ajv.validateSchema(expanded, true);
  return expanded;
}

/** `compiling` gives the schema that is being compiled. */
export function macroKeyword(
  ajv: AjvInstance,
  definition: Definition,
  compiling: () => SchemaEnv,
): KeywordClass<unknown> {
  return class extends Conjunction {
    static readonly appliesTo = definition.type;

    constructor(_value: unknown, site: KeywordSite) {
      super([site.expand(expansion(ajv, definition, site, compiling()))]);
    }
  };
}
