import { Types, typeOf } from "@keywright/core";
import type { AjvInstance } from "../types/instance.js";
import type { AddedKeywordDefinition } from "../types/keyword.js";
import type { AnySchemaObject } from "../types/schema.js";
import { isDataReference } from "../walk/data-reference.js";

/** Throws if a schema uses a custom keyword against its `dependencies`, `metaSchema` or `schemaType`. */
export function checkUsage(
  ajv: AjvInstance,
  { dependencies, validateSchema, schemaType, $data }: AddedKeywordDefinition,
  name: string,
  schema: AnySchemaObject,
  schemaPath: string,
): void {
  const value = schema[name];
  if (dependencies?.some((other) => !Object.hasOwn(schema, other))) {
    throw new Error(`parent schema must have dependencies of ${name}: ${dependencies}`);
  }
  if (validateSchema && !validateSchema(value)) {
    const message = `keyword "${name}" value is invalid at path "${schemaPath}": ${ajv.errorsText(validateSchema.errors)}`;
    if (ajv.opts.validateSchema !== "log") throw new Error(message);
    ajv.logger.error(message);
  }
  if (schemaType.length === 0 || ($data && ajv.opts.$data && isDataReference(value))) return;
  if (!schemaType.some((type) => typeOf(value) & Types[type] || (type === "number" && typeof value === "number"))) {
    throw new Error(`${name} value must be ${JSON.stringify(schemaType)}`);
  }
}
