// The messages between the page and its worker.
import type { ParserOptions } from "keywright";
import type { DraftRow } from "../../../packages/keywright/src/tables/drafts.js";

export const outputFormats = ["basic", "detailed", "list", "hierarchical", "flag"] as const;

export type Draft = DraftRow["uri"];
export type OutputFormat = (typeof outputFormats)[number];
export type Side = "schema" | "data";

export interface ValidationRequest {
  readonly schema: string;
  readonly data: string;
  readonly draft: Draft;
  readonly locale: string;
  readonly assertFormats: boolean;
  /** Absent while the data is checked as it is. */
  readonly parserOptions: ParserOptions | undefined;
  /** Absent while the output is not shown. */
  readonly outputFormat: OutputFormat | undefined;
}

export interface EditorRange {
  readonly from: number;
  readonly to: number;
}

/** One step of a fix, in terms of the text. Its paths lead to places that the steps before it leave. */
export type FixStep = { readonly path: readonly string[] } & (
  | { readonly kind: "wrap" | "unwrap" }
  | { readonly kind: "write"; readonly text: string }
  | { readonly kind: "add"; readonly text: string; readonly near: readonly string[] }
  | { readonly kind: "move"; readonly from: readonly string[] }
);

export interface Problem extends EditorRange {
  readonly side: Side;
  readonly place: string;
  readonly message: string;
  readonly keyword: string;
  readonly fix?: readonly FixStep[] | undefined;
}

export interface ValidationResponse {
  /** Absent if the data could not be validated. */
  readonly valid?: boolean;
  readonly problems: readonly Problem[];
  readonly remark?: string;
  /** The draft that the schema was read as. */
  readonly draft?: Draft;
  readonly output?: string;
  /** The parser's result as JSON. Only valid data has one. */
  readonly parsed?: string;
}
