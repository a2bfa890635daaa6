export type FormatValidator<T extends string | number> = (data: T) => boolean;
export type AsyncFormatValidator<T extends string | number> = (data: T) => Promise<boolean>;
export type FormatCompare<T extends string | number> = (left: T, right: T) => number | undefined;

interface LongForm<T extends string | number> {
  type?: T extends string ? "string" | undefined : "number";
  /** Orders two values, for `formatMinimum` and its kin. */
  compare?: FormatCompare<T>;
}

export interface FormatDefinition<T extends string | number> extends LongForm<T> {
  validate: FormatValidator<T> | (T extends string ? string | RegExp : never);
  async?: false | undefined;
}

export interface AsyncFormatDefinition<T extends string | number> extends LongForm<T> {
  validate: AsyncFormatValidator<T>;
  async: true;
}

export type AddedFormat =
  | true
  | RegExp
  | FormatValidator<string>
  | FormatDefinition<string>
  | FormatDefinition<number>
  | AsyncFormatDefinition<string>
  | AsyncFormatDefinition<number>;

/** Text is the source of a regular expression. */
export type Format = AddedFormat | string;
