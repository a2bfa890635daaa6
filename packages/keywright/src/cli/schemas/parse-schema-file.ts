import type { DecodedText } from "../../node/decode.js";
import type { SchemaOptions } from "../options/options.js";
import type { ParsedDocument } from "../read/document.js";
import { formatOfName, formatOfText } from "../read/formats.js";
import { rounded } from "../read/numbers.js";
import { readText } from "../read/read.js";
import { ReadError } from "../read/read-error.js";
import { isRecord } from "../read/records.js";
import type { SourceText } from "../read/source-text.js";
import { readErrorDiagnostic } from "../report/diagnostic.js";
import { LocatedError } from "../report/located-error.js";

/** A schema document that was read from a file or downloaded. */
export interface SchemaFile {
  /** Its name in reports. */
  readonly name: string;
  readonly uri: string;
  readonly source: SourceText;
  readonly document: ParsedDocument;
  /** Whether its text is kept out of reports. */
  readonly masked: boolean;
}

export async function parseSchemaFile(
  name: string,
  uri: string,
  decoded: DecodedText,
  { strictJson = false, mask = false, roundNumbers }: SchemaOptions,
): Promise<SchemaFile> {
  const format = formatOfName(new URL(uri).pathname) ?? formatOfText(decoded.text);
  const { source, results } = await readText(decoded, format === "jsonl" ? "json" : format, strictJson);
  const refuse = (readError: ReadError): LocatedError =>
    new LocatedError([readErrorDiagnostic(name, source, readError, mask)]);

  const readError = results.find((result) => result instanceof ReadError);
  if (readError) throw refuse(readError);
  const [document, second] = results as [ParsedDocument, ParsedDocument?];
  if (second) {
    throw refuse(new ReadError("syntax", "a schema file holds one document; a second starts here", second.offset));
  }
  if (isRecord(document.value) || typeof document.value === "boolean") {
    const value = roundNumbers && document.exact ? rounded(document.value) : document.value;
    return { name, uri, source, document: { ...document, value }, masked: mask };
  }
  throw refuse(new ReadError("schema", "a schema must be an object or a boolean", document.offset));
}
