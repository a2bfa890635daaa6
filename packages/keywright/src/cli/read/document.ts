import type { Malformed } from "./malformed.js";
import { isRecord } from "./records.js";
import type { Span } from "./source.js";

export type Path = readonly (string | number)[];

/** Where a value is written, and its key if it has one. */
export interface Place {
  readonly key?: Span | undefined;
  readonly value: Span;
}

/** One value read from a text. */
export interface Document {
  readonly value: unknown;
  /** Whether it holds a number that a double cannot. */
  readonly exact: boolean;
  /** Where it starts. */
  readonly offset: number;
  /** The schema that a comment names. */
  readonly directive?: { readonly reference: string; readonly span: Span } | undefined;
  /** The place of each path, or of its nearest ancestor that is written. May read the text again. */
  locate(paths: readonly Path[]): Place[] | Promise<Place[]>;
}

export type Reading = Document | Malformed;

export function declaredSchema(value: unknown): string | undefined {
  return isRecord(value) && typeof value.$schema === "string" ? value.$schema : undefined;
}
