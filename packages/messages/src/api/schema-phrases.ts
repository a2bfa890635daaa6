/** The sentences for mistakes in a schema. */
export interface SchemaPhrases {
  readonly none?: never;
}
