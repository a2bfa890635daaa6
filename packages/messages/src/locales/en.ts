import type { Locale, LocalePhrases } from "../api/locale.js";
import { inSchema } from "../schema-phrases/en.js";

const count = (n: number, one: string, many: string): string => `${n} ${n === 1 ? one : many}`;
const matching = (n: number, what: string | undefined): string =>
  what ? `${count(n, "item that is", "items that are each")} ${what}` : count(n, "item", "items");

export const en: Locale & { readonly phrases: LocalePhrases } = {
  tag: "en",
  phrases: {
    types: {
      string: "a string",
      number: "a number",
      integer: "an integer",
      fraction: "a decimal number",
      boolean: "a boolean",
      array: "an array",
      object: "an object",
      null: "null",
    },
    and: "and",
    or: "or",
    root: "(root)",
    namedType: (name) => `a value of type ${name}`,
    more: (n) => `${n} more`,
    found: (value) => `found ${value}`,
    matching: (schema) => `valid against ${schema}`,
    having: (properties) => `with ${properties}`,
    containing: (property, item) => `${property} containing ${item}`,
    setTo: (property, value) => `${property} set to ${value}`,
    didYouMean: (message, suggestion) => `${message}; did you mean ${suggestion}?`,
    given: (message, properties) => `${message}, given ${properties}`,
    forExample: (message, example) => `${message}, such as ${example}`,

    mustBe: (expected, actual) => (actual ? `must be ${expected}, not ${actual}` : `must be ${expected}`),
    mustBeOneOf: (values) => `must be one of ${values}`,
    mustNotBe: (what) => `must not be ${what}`,
    notAllowed: () => "is not allowed here",
    rule: (keyword, value) => `must satisfy the rule ${keyword}${value ? `: ${value}` : ""}`,

    minimum: (limit) => `must be at least ${limit}`,
    maximum: (limit) => `must be at most ${limit}`,
    exclusiveMinimum: (limit) => `must be greater than ${limit}`,
    exclusiveMaximum: (limit) => `must be less than ${limit}`,
    multipleOf: (divisor) => `must be a multiple of ${divisor}`,

    minLength: (n) => `must be at least ${count(n, "character", "characters")} long`,
    maxLength: (n) => `must be at most ${count(n, "character", "characters")} long`,
    pattern: (pattern) => `must match the pattern ${pattern}`,
    notPattern: (pattern) => `must not match the pattern ${pattern}`,
    format: (name) => `must be in the ${name} format`,
    contentEncoding: (encoding) => `must be encoded as ${encoding}`,
    contentMediaType: (mediaType) => `must hold valid ${mediaType}`,

    minItems: (n) => `must have at least ${count(n, "item", "items")}`,
    maxItems: (n) => `must have at most ${count(n, "item", "items")}`,
    uniqueItems: (first, second) => `must not have duplicates: the items at index ${first} and ${second} are equal`,
    extraItem: (index) => `is not allowed: the array takes no item at index ${index}`,
    minContains: (n, what) => `must contain at least ${matching(n, what)}`,
    maxContains: (n, what) => `must contain at most ${matching(n, what)}`,

    minProperties: (n) => `must have at least ${count(n, "property", "properties")}`,
    maxProperties: (n) => `must have at most ${count(n, "property", "properties")}`,
    required: (property) => `is missing the required property ${property}`,
    requiredBy: (property, requiredBy) => `is missing the property ${property}, which ${requiredBy} requires`,
    mustHave: (properties) => `must have the property ${properties}`,
    mustHaveAll: (properties) => `must have the properties ${properties}`,
    butHas: (message, key) => `${message}, but has ${key}`,
    fieldRequired: () => "is required",
    fieldRequiredBy: (requiredBy) => `is required when ${requiredBy} is present`,
    fieldMisspelt: (message, key) => `${message}; is ${key} a misspelling of it?`,
    extraProperty: (property) => `is not allowed: unexpected property ${property}`,
    knownProperties: (message, properties) => `${message}; expected ${properties}`,
    knownPatterns: (message, patterns) => `${message}; expected a name that matches ${patterns}`,
    propertyName: (property, reason) => `is not allowed: the name ${property} ${reason}`,
    inside: (path, message) => `${path} ${message}`,
    onlyOneOf: (properties) => `must have only one of the properties ${properties}`,
    mustNotHave: (properties) => `must not have the property ${properties}`,
    mustNotHaveTogether: (properties) => `must not have ${properties} together`,
    not: (schema) => `must not match ${schema}`,
    noAlternative: (n, names) =>
      `must match ${n === 1 ? "the only alternative" : `one of ${n} alternatives`}${names ? `: ${names}` : ""}`,
    either: (messages, more) =>
      `${messages.join(", or ")}${more ? ` (or ${count(more, "other way", "other ways")})` : ""}`,
    twoAlternatives: (first, second) =>
      `must match exactly one alternative, but matches alternatives ${first} and ${second}`,

    requiredAll: (properties) => `is missing the required properties ${properties}`,
    whichMustBe: (message, values) => `${message}, which must be ${values}`,

    removeQuotes: (message) => `${message}: remove the quotes`,
    addQuotes: (message, text) => `${message}: put ${text} in quotes`,
    write: (message, value) => `${message}: write ${value}`,
    leftEmpty: (message) => `${message}: the value is left empty`,
    makeList: (message, example) => `${message}: make it a list, as in ${example}`,
    dropList: (message, example) => `${message}: write ${example}, without the list`,
    eachItem: (message, what) => `${message}; each item must be ${what}`,
    eachValue: (message, what) => `${message}; each of its keys takes ${what}`,
    objectWith: (properties) => `an object with ${properties}`,
    objectSuchAs: (properties) => `an object with keys such as ${properties}`,

    looksLike: (example, pattern) => `must look like ${example}${pattern ? ` (pattern ${pattern})` : ""}`,
    namedPattern: (name, pattern) => `must fit the description ${name} (pattern ${pattern})`,
    startsWith: (texts) => `must start with ${texts}`,
    endsWith: (texts) => `must end with ${texts}`,
    contains: (texts) => `must contain ${texts}`,
    containsOnly: (characters) => `must contain only the characters ${characters}`,
    containsNone: (characters) => `must not contain ${characters}`,
    length: (n) => `must be exactly ${count(n, "character", "characters")} long`,
    noSpace: () => "must not contain white space",
    notBlank: () => "must not be blank",

    unknownProperty: () => "is not allowed",
    nameRule: (message, rule) => `${message}; a name here ${rule}`,
    otherNames: (message, rule) => `${message}; any other name ${rule}`,
    belongs: (message, keys, n, place) => `${message}: ${keys} ${n === 1 ? "belongs" : "belong"} ${place}`,
    under: (key) => `under ${key}`,
    beside: (key) => `one level up, beside ${key}`,
    rename: (message, key, name) => `${message}: rename ${key} to ${name}`,

    because: (message, reasons) => `${message}, because ${reasons}`,
    propertyIsSet: (property, holds) => `${property} is ${holds ? "" : "not "}set`,
    propertyIs: (property, value, holds) => `${property} is ${holds ? "" : "not "}${value}`,
    propertyHas: (property, item, holds) => `${property} ${holds ? "contains" : "does not contain"} ${item}`,

    inSchema,
  },
};
