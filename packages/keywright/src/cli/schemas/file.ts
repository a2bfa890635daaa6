import type { Decoded } from "../../node/decode.js";
import type { SchemaOptions } from "../options/options.js";
import type { Document } from "../read/document.js";
import { formatOfName, formatOfText } from "../read/formats.js";
import { Malformed } from "../read/malformed.js";
import { rounded } from "../read/numbers.js";
import { readText } from "../read/read.js";
import { isRecord } from "../read/records.js";
import type { Source } from "../read/source.js";
import { malformedFinding } from "../report/finding.js";
import { LocatedFailure } from "../report/located-error.js";

/** A schema document that was read from a file or downloaded. */
export interface SchemaFile {
  /** What reports call it. */
  readonly name: string;
  readonly uri: string;
  readonly source: Source;
  readonly document: Document;
  /** Whether its text is kept out of reports. */
  readonly masked: boolean;
}

export async function parseSchemaFile(
  name: string,
  uri: string,
  decoded: Decoded,
  { strictJson = false, mask = false, roundNumbers }: SchemaOptions,
): Promise<SchemaFile> {
  const format = formatOfName(new URL(uri).pathname) ?? formatOfText(decoded.text);
  const { source, readings } = await readText(decoded, format === "jsonl" ? "json" : format, strictJson);
  const refuse = (malformed: Malformed): LocatedFailure =>
    new LocatedFailure([malformedFinding(name, source, malformed, mask)]);

  const malformed = readings.find((reading) => reading instanceof Malformed);
  if (malformed) throw refuse(malformed);
  const [document, second] = readings as [Document, Document?];
  if (second) {
    throw refuse(new Malformed("syntax", "a schema file holds one document; a second starts here", second.offset));
  }
  if (isRecord(document.value) || typeof document.value === "boolean") {
    const value = roundNumbers && document.exact ? rounded(document.value) : document.value;
    return { name, uri, source, document: { ...document, value }, masked: mask };
  }
  throw refuse(new Malformed("schema", "a schema must be an object or a boolean", document.offset));
}

/** The strings under any of these keys, wherever they are in a document. */
export function stringsUnder(document: Document, keys: readonly string[]): string[] {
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
