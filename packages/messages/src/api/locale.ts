import type { SchemaPhrases } from "./schema-phrases.js";

/** The wording of the built-in keywords in one language. A phrase that it lacks is given in English. */
export interface Locale {
  /** A BCP 47 language tag. */
  readonly tag: string;
  readonly phrases: Partial<LocalePhrases>;
}

/**
 * Each sentence continues the name of the place at fault: "/age" + "must be at least 18".
 * String arguments are ready to insert: quoted, escaped, cut and joined.
 */
export interface LocalePhrases {
  /** Nouns with their articles. `fraction` is a number that is not an integer. */
  readonly types: Readonly<
    Record<"string" | "number" | "integer" | "fraction" | "boolean" | "array" | "object" | "null", string>
  >;
  readonly and: string;
  readonly or: string;
  /** Stands for the empty path. */
  readonly root: string;
  /** A noun for a type that a plugin added. */
  namedType(name: string): string;
  /** The last member of a list that was cut. */
  more(count: number): string;
  /** The value, at the end of a line of `formatIssues`. */
  found(value: string): string;
  /** Completes "an item that is …". `schema` is a schema's title, or the schema as JSON. */
  matching(schema: string): string;
  /** Describes an alternative or an object by its properties: "with …". */
  having(properties: string): string;
  /** The results of this and `setTo` are passed to other phrases where those take a property's name. */
  containing(property: string, item: string): string;
  setTo(property: string, value: string): string;
  didYouMean(message: string, suggestion: string): string;
  /** `properties` are those that made a conditional rule apply. */
  given(message: string, properties: string): string;
  forExample(message: string, example: string): string;

  /** `actual` is the value's type, as a noun from `types`. It is given only if the type is wrong. */
  mustBe(expected: string, actual: string | undefined): string;
  mustBeOneOf(values: string): string;
  mustNotBe(what: string): string;
  notAllowed(): string;
  /** For a keyword that has no other wording. */
  rule(keyword: string, value: string | undefined): string;

  minimum(limit: string): string;
  maximum(limit: string): string;
  exclusiveMinimum(limit: string): string;
  exclusiveMaximum(limit: string): string;
  multipleOf(divisor: string): string;

  minLength(limit: number): string;
  maxLength(limit: number): string;
  /** This and `format` may receive several patterns or names, already joined by `or`. */
  pattern(pattern: string): string;
  notPattern(pattern: string): string;
  format(name: string): string;
  contentEncoding(encoding: string): string;
  contentMediaType(mediaType: string): string;

  minItems(limit: number): string;
  maxItems(limit: number): string;
  uniqueItems(first: number, second: number): string;
  extraItem(index: number): string;
  /** `what` is a noun for the items that count, where there is one. */
  minContains(limit: number, what: string | undefined): string;
  maxContains(limit: number, what: string | undefined): string;

  minProperties(limit: number): string;
  maxProperties(limit: number): string;
  required(property: string): string;
  requiredBy(property: string, requiredBy: string): string;
  /** One property, or several joined by `or`. */
  mustHave(properties: string): string;
  mustHaveAll(properties: string): string;
  /** The object has `key` where a property is missing. */
  butHas(message: string, key: string): string;
  /**
   * These three are for forms, and continue the name of the missing property. A locale that lacks one, but has
   * `required`, `requiredBy` or `butHas`, uses that in its place.
   */
  fieldRequired?(): string;
  fieldRequiredBy?(requiredBy: string): string;
  /** The object has `key`, which may be a misspelling of the missing property. */
  fieldMisspelt?(message: string, key: string): string;
  extraProperty(property: string): string;
  /** This and `knownPatterns` extend the message of `extraProperty` with the names that the object accepts. */
  knownProperties(message: string, properties: string): string;
  knownPatterns(message: string, patterns: string): string;
  /** `reason` is a sentence about the name. */
  propertyName(property: string, reason: string): string;
  /** A sentence about a place inside the value. */
  inside(path: string, message: string): string;
  onlyOneOf(properties: string): string;
  mustNotHave(properties: string): string;
  mustNotHaveTogether(properties: string): string;
  not(schema: string): string;
  /** `names` are what the schema calls the alternatives. */
  noAlternative(count: number, names: string | undefined): string;
  /** Satisfying any one of `messages` is enough. `more` is how many further ones were left out. */
  either(messages: readonly string[], more: number): string;
  /** Each is a position from 1, perhaps with a description: `2 (with "uses")`. */
  twoAlternatives(first: string, second: string): string;

  // The rest make sentences more helpful. A locale that has the plainer phrase, but not these, does without them.

  /** Several missing properties in one sentence. */
  requiredAll?(properties: string): string;
  /** Extends the sentence about a missing property with the values that it may have. */
  whichMustBe?(message: string, values: string): string;

  /** These extend a sentence about a wrong value with what to write. */
  removeQuotes?(message: string): string;
  addQuotes?(message: string, text: string): string;
  write?(message: string, value: string): string;
  /** The file has the key, and nothing after it. */
  leftEmpty?(message: string): string;
  /** `example` is the value in a list, in the syntax of its file. */
  makeList?(message: string, example: string): string;
  dropList?(message: string, example: string): string;
  /** `what` is a noun for the items of the array, or the values of the object, that is expected. */
  eachItem?(message: string, what: string): string;
  eachValue?(message: string, what: string): string;
  /** Nouns for an object that requires these properties, and for one that may have them. */
  objectWith?(properties: string): string;
  objectSuchAs?(properties: string): string;

  // These stand for `pattern`.

  /** `pattern` is given if the example was made up from it. */
  looksLike?(example: string, pattern: string | undefined): string;
  /** `name` is the schema's title or description. */
  namedPattern?(name: string, pattern: string): string;
  startsWith?(texts: string): string;
  endsWith?(texts: string): string;
  contains?(texts: string): string;
  /** `characters` may have ranges: `a-z and "-"`. */
  containsOnly?(characters: string): string;
  containsNone?(characters: string): string;
  length?(length: number): string;
  noSpace?(): string;
  notBlank?(): string;

  /** Like `extraProperty`, where the place names the property. */
  unknownProperty?(): string;
  /** These extend it with a sentence about every name, or about those that it has not listed. */
  nameRule?(message: string, rule: string): string;
  otherNames?(message: string, rule: string): string;
  /** `count` is the number of `keys`, and `place` comes from `under` or `beside`. */
  belongs?(message: string, keys: string, count: number, place: string): string;
  under?(key: string): string;
  /** One level up, where `key` is. */
  beside?(key: string): string;
  rename?(message: string, key: string, name: string): string;

  /** `reasons` come from the next three, which say the opposite if `holds` is false. */
  because?(message: string, reasons: string): string;
  propertyIsSet?(property: string, holds: boolean): string;
  propertyIs?(property: string, value: string, holds: boolean): string;
  propertyHas?(property: string, item: string, holds: boolean): string;

  /** For mistakes in a schema. */
  readonly inSchema?: SchemaPhrases;
}
