// Writes a schema with other names for standard keywords, so that its issues can be compared with the original's.
import { keywords } from "keywright";

/** Those whose facts say what they are. */
export const stateFacts = {
  anyOf: keywords.AnyOf,
  oneOf: keywords.OneOf,
  allOf: keywords.AllOf,
  required: keywords.Required,
  type: keywords.Type,
  enum: keywords.Enum,
  const: keywords.Const,
  additionalProperties: keywords.AdditionalProperties,
};

/** Those that only their class identifies. */
export const stateNone = {
  not: keywords.Not,
  if: keywords.If,
  contains: keywords.Contains,
  propertyNames: keywords.PropertyNames,
  dependencies: keywords.Dependencies,
  minimum: keywords.Minimum,
  maximum: keywords.Maximum,
  minLength: keywords.MinLength,
  minItems: keywords.MinItems,
  uniqueItems: keywords.UniqueItems,
  pattern: keywords.Pattern,
  format: keywords.Format,
  unevaluatedProperties: keywords.UnevaluatedProperties,
};

const MAPS = ["properties", "patternProperties", "dependencies", "dependentSchemas", "definitions", "$defs"];
const DATA = ["enum", "const", "default", "examples", "errorMessage"];

/** As long as the old name, so that JSON in a sentence is cut at the same place. */
const newName = (name) => name.toUpperCase();

const mapEntries = (object, change) => Object.fromEntries(Object.entries(object).map(change));

/** The `keywords` option that registers the classes under their new names. */
export const underNewNames = (classes) => mapEntries(classes, ([name, Class]) => [newName(name), Class]);

export function renamed(schema, classes) {
  const rename = (name) => (Object.hasOwn(classes, name) ? newName(name) : name);
  const renameInPointer = (reference) => {
    let inMap = false;
    return reference.replace(/(?<=#.*\/)[^/]+/g, (segment) => {
      const isKeyword = !inMap;
      inMap = isKeyword && MAPS.includes(segment);
      return isKeyword ? rename(segment) : segment;
    });
  };
  const visit = (value) => {
    if (typeof value !== "object" || value === null) return value;
    if (Array.isArray(value)) return value.map(visit);
    return mapEntries(value, ([name, member]) => {
      if (name === "$ref" && typeof member === "string") return [rename(name), renameInPointer(member)];
      if (MAPS.includes(name)) return [rename(name), mapEntries(member, ([key, one]) => [key, visit(one)])];
      return [rename(name), DATA.includes(name) ? member : visit(member)];
    });
  };
  return visit(schema);
}

/** The text with the old names back, where it shows a schema as JSON. */
export const withOldNames = (text, classes) =>
  Object.keys(classes).reduce((text, name) => text.replaceAll(`"${newName(name)}":`, `"${name}":`), text);
