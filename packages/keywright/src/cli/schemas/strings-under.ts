import type { ParsedDocument } from "../read/document.js";
import { isRecord } from "../read/records.js";

/** The strings under any of these keys, wherever they are in a document. */
export function stringsUnder(document: ParsedDocument, keys: readonly string[]): string[] {
  const found: string[] = [];
  const pending: unknown[] = [document.value];
  while (pending.length > 0) {
    for (const [key, value] of Object.entries(pending.pop() as object)) {
      if (typeof value === "string" && keys.includes(key)) found.push(value);
      else if (isRecord(value) || Array.isArray(value)) pending.push(value);
    }
  }
  return found;
}
