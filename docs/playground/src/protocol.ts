// The messages between the page and its worker.

export const drafts = {
  "https://json-schema.org/draft/2020-12/schema": "2020-12",
  "https://json-schema.org/draft/2019-09/schema": "2019-09",
  "http://json-schema.org/draft-07/schema#": "7",
  "http://json-schema.org/draft-06/schema#": "6",
  "http://json-schema.org/draft-04/schema#": "4",
  "http://json-schema.org/draft-03/schema#": "3",
} as const;

export const locales = { en: "English", de: "Deutsch", es: "Español", fr: "Français" } as const;

export const outputFormats = ["basic", "detailed", "list", "hierarchical", "flag"] as const;

export type Draft = keyof typeof drafts;
export type OutputFormat = (typeof outputFormats)[number];
export type Side = "schema" | "data";

export interface ValidationRequest {
  readonly schema: string;
  readonly data: string;
  readonly draft: Draft;
  readonly locale: string;
  readonly assertFormats: boolean;
  /** Absent while the output is not shown. */
  readonly outputFormat: OutputFormat | undefined;
}

export interface EditorRange {
  readonly from: number;
  readonly to: number;
}

export interface Problem extends EditorRange {
  readonly side: Side;
  readonly place: string;
  readonly message: string;
  readonly keyword: string;
}

export interface ValidationResponse {
  /** Absent if the data could not be validated. */
  readonly valid?: boolean;
  readonly problems: readonly Problem[];
  readonly remark?: string;
  /** The draft that the schema was read as. */
  readonly draft?: Draft;
  readonly output?: string;
}
