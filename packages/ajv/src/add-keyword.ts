import { orDataReference } from "./documents/meta-schemas.js";
import type { KeywordTable } from "./keyword-table.js";
import { typeList } from "./plan/type-step.js";
import { customRule } from "./rules/custom.js";
import type { AjvInstance } from "./types/instance.js";
import type { KeywordDefinition } from "./types/keyword.js";

/** Checks a definition, and adds each of its names to the table. */
export function addDefinition(ajv: AjvInstance, table: KeywordTable, given: KeywordDefinition): void {
  const names = [given.keyword].flat();
  if (names.length === 0 || names.some((name) => typeof name !== "string")) {
    throw new Error("addKeywords: keyword must be string or non-empty array");
  }
  for (const name of names) table.expectFree(name);
  if (given.$data && !("code" in given || "validate" in given)) {
    throw new Error('$data keyword must have "code" or "validate" function');
  }
  const definition = { ...given, type: typeList(given.type), schemaType: typeList(given.schemaType) };
  const { metaSchema, before } = definition;
  if (definition.post && definition.type.length > 0) throw new Error('keyword with "post" flag cannot have "type"');
  if (metaSchema !== undefined) {
    definition.validateSchema = ajv.compile(
      given.$data && ajv.opts.$data ? orDataReference(metaSchema) : metaSchema,
      true,
    );
  }
  if (before !== undefined && !table.has(before)) ajv.logger.warn(`rule ${before} is not defined`);
  for (const name of names) table.add(name, customRule(definition), before);
  for (const name of definition.implements ?? []) ajv.addKeyword(name);
}
