import type { ReadError } from "./read-error.js";
import { isRecord } from "./records.js";
import type { Span } from "./source-text.js";

export type DataPath = readonly (string | number)[];

/** Where a value is written, and its key if it has one. */
export interface TextPlace {
  readonly key?: Span | undefined;
  readonly value: Span;
}

/** One value read from a text. */
export interface ParsedDocument {
  readonly value: unknown;
  /** Whether it holds a number that a double cannot. */
  readonly exact: boolean;
  /** `undefined` for JSON. */
  readonly syntax?: "yaml" | "toml";
  /** The offset in the text at which it starts. */
  readonly offset: number;
  /** The schema that a comment in the text names, such as `#:schema ./a.json`. */
  readonly directive?: { readonly reference: string; readonly span: Span } | undefined;
  /** The place of each path, or of its nearest ancestor that is written. May read the text again. */
  locate(paths: readonly DataPath[]): TextPlace[] | Promise<TextPlace[]>;
}

export type ReadResult = ParsedDocument | ReadError;

export function declaredSchema(value: unknown): string | undefined {
  return isRecord(value) && typeof value.$schema === "string" ? value.$schema : undefined;
}

export function pathOf(pointer: string): string[] {
  return pointer
    .split("/")
    .slice(1)
    .map((segment) => segment.replaceAll("~1", "/").replaceAll("~0", "~"));
}
