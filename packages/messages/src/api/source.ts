import type { Key } from "@keywright/core/minimal";

/** The text that the data was read from. */
export interface DataSource {
  /** Advice shows lists as this syntax writes them. The default is JSON's. */
  readonly syntax?: "json" | "yaml" | "toml" | undefined;
  /** How the value at `path` is written: `3.10` for the number 3.1. A number without a text is not put in quotes. */
  textAt?(path: readonly Key[]): string | undefined;
}
