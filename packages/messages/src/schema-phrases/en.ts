import type { SchemaPhrases } from "../api/schema-phrases.js";

export const inSchema: SchemaPhrases = {
  requiredAsFlag: (property) =>
    `must be an array of names: remove it, and add ${property ?? "the property's name"} to a "required" array beside "properties"`,
  requiredAsList: () =>
    'must be a boolean in draft 3: remove it, and write "required": true in each property\'s schema',
  boundAsFlag: (replacement, obsolete) =>
    `must be a number, the limit itself: write ${replacement}${obsolete ? `, and remove ${obsolete}` : ""}`,
  boundAsNumber: (replacement) => `must be a boolean in this draft: write ${replacement}`,
  itemsAsList: (length, hasRest) =>
    `must be one schema, not an array: rename it to "prefixItems" for one schema per position${
      hasRest
        ? ', and "additionalItems" to "items"'
        : length === 1
          ? ", or take the schema out of the array to check every item"
          : ""
    }`,
  needless: (keyword) => `is not valid, and not needed: remove ${keyword}`,
  keywordInProperties: (keyword) => `is read as a property named ${keyword}: move it one level up, beside "properties"`,
  propertyAsKeyword: (property) => `is read as a keyword: to declare a property, move ${property} under "properties"`,
  missingProperties: (properties) =>
    `has ${properties} among its keywords, to no effect: move each property's schema under "properties"`,
  notSchema: (replacement) => `must be a schema: write ${replacement}`,
  unknownType: () => "is not a JSON Schema type",
  unresolved: (reference) => `cannot resolve ${reference}`,
  glob: (glob, replacement) => `has the glob ${glob} where a regular expression belongs: write ${replacement}`,
};
