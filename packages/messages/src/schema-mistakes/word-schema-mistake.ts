import type { Issue } from "@keywright/core/minimal";
import type { LocalePhrases } from "../api/locale.js";

/** The sentence for a well-known mistake in a schema; `undefined` for any other issue. */
export function wordSchemaMistake(
  _issue: Issue,
  _phrases: LocalePhrases,
  _mask: string | undefined,
): string | undefined {
  return undefined;
}
