/**
 * The sentences for mistakes in a schema. Each continues the name of the place at fault, and string arguments are
 * ready to insert. A `replacement` is JSON to write there.
 */
export interface SchemaPhrases {
  /** `"required": true`. `property` is the one whose schema has it, if there is one. */
  requiredAsFlag(property: string | undefined): string;
  /** A list in the `required` of draft 3. */
  requiredAsList(): string;
  /** A boolean in `exclusiveMinimum` or `exclusiveMaximum`. `obsolete` is a keyword to remove. */
  boundAsFlag(replacement: string, obsolete: string | undefined): string;
  /** A number there, in draft 3 or 4. */
  boundAsNumber(replacement: string): string;
  /** A list in the `items` of 2020-12. `hasRest` is whether `additionalItems` stands beside it. */
  itemsAsList(length: number, hasRest: boolean): string;
  /** A keyword with an invalid value, which would change nothing if it meant what it seems to. */
  needless(keyword: string): string;
  /** A keyword inside `properties`. */
  keywordInProperties(keyword: string): string;
  /** A property outside `properties`, which has the name of a keyword. */
  propertyAsKeyword(property: string): string;
  /** About a schema that has these properties' schemas among its keywords. */
  missingProperties(properties: string): string;
  /** A type's name or a reference, where a schema belongs. */
  notSchema(replacement: string): string;
  /** This and `unresolved` are passed to `didYouMean`. */
  unknownType(): string;
  unresolved(reference: string): string;
  /** A glob where a regular expression belongs. */
  glob(glob: string, replacement: string): string;
}
