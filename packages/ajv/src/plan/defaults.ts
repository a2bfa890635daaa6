import { isObject, type Key } from "@keywright/core";
import type { JSONType } from "../types/schema.js";
import { type Check, Trust } from "../walk/node.js";
import { setProperty } from "../walk/place.js";
import type { KeywordUse } from "./keyword-use.js";

/** The subschemas whose defaults count, by key. */
function candidates({ schema }: KeywordUse, type: JSONType | undefined): [Key, unknown][] {
  if (type === "object" && isObject(schema.properties)) return Object.entries(schema.properties);
  return type === "array" && Array.isArray(schema.items) ? [...schema.items.entries()] : [];
}

/** Each use gets its own copy. */
function copier(value: unknown): () => unknown {
  if (typeof value !== "object" || value === null) return () => value;
  const text = JSON.stringify(value);
  if (text === "[]") return () => [];
  return text === "{}" ? () => ({}) : () => JSON.parse(text);
}

/** The step that fills in the defaults of an object's properties or a tuple's items. */
export function defaultsStep(use: KeywordUse, type: JSONType | undefined): Check | undefined {
  const defaults = candidates(use, type).flatMap(([key, subschema]) => {
    if (!isObject(subschema) || subschema.default === undefined) return [];
    return { key, make: copier(subschema.default), isInherited: key in Object.prototype };
  });
  if (use.node.context.composite) {
    for (const { key } of defaults) {
      const access = /^[a-z_$][\w$]*$/i.test(`${key}`) ? `.${key}` : `[${JSON.stringify(key)}]`;
      use.strict(`default is ignored for: data${access}`);
    }
    return undefined;
  }
  if (defaults.length === 0) return undefined;
  use.node.distrust(Trust.never);
  const { properties } = use.environment;
  const replacesEmpty = use.options.useDefaults === "empty";
  return ({ value }) => {
    for (const { key, make, isInherited } of defaults) {
      const given = value[key];
      // What a class provides through a getter is no gap, but what every object inherits is.
      const isAbsent = given === undefined || (isInherited && !properties.has(value, key as string));
      if (isAbsent || (replacesEmpty && (given === null || given === ""))) setProperty(value, key, make());
    }
    return true;
  };
}
