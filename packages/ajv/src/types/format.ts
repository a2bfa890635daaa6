type Compare<T> = (left: T, right: T) => number | undefined;

interface LongForm<T> {
  type?: T extends string ? "string" | undefined : "number";
  /** Orders two values, for `formatMinimum` and its kin. */
  compare?: Compare<T>;
}

export interface FormatDefinition<T extends string | number> extends LongForm<T> {
  validate: ((data: T) => boolean) | (T extends string ? string | RegExp : never);
  async?: false | undefined;
}

export interface AsyncFormatDefinition<T extends string | number> extends LongForm<T> {
  validate: (data: T) => Promise<boolean>;
  async: true;
}

export type AddedFormat =
  | true
  | RegExp
  | ((data: string) => boolean)
  | FormatDefinition<string>
  | FormatDefinition<number>
  | AsyncFormatDefinition<string>
  | AsyncFormatDefinition<number>;

/** Text is the source of a regular expression. */
export type Format = AddedFormat | string;
