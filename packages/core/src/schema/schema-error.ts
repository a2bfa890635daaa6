import { listIssues, SchemaError } from "../errors.js";
import { toPointer } from "../json/pointer.js";
import { bare, type Key, own, type Schema } from "../json/types.js";
import { displayUri, encodeFragment } from "../json/uri.js";
import { Finding } from "../output/finding.js";
import { Frame } from "../output/frame.js";
import { createIssue } from "../output/issue.js";
import type { Issue } from "../output/issue-types.js";

/** A place in a schema document. */
export interface Place {
  readonly document: { readonly uri: string; readonly schema: unknown };
  readonly path: readonly Key[];
  /** The keyword at fault, if the last key of `path` is not it. */
  readonly keyword?: string;
}

export function describeSchemaIssues(uri: string, issues: readonly Issue[]): string {
  return listIssues("Invalid schema", issues, `${displayUri(uri)}#`);
}

/** An error about something that no meta-schema can see. */
export function schemaError(place: Place, message: string, options?: ErrorOptions, Class = SchemaError): SchemaError {
  const { document, path } = place;
  const keyword = bare(place).keyword ?? `${path.at(-1) ?? "$schema"}`;
  const holder = path.slice(0, Math.max(path.lastIndexOf(keyword), 0));
  const location = `${displayUri(document.uri)}#${encodeFragment(toPointer(holder))}`;
  const frame = Frame.detached(holder.reduce(own, document.schema) as Schema, location, document.schema);
  const finding = Finding.from({ at: path, params: { reason: message }, cause: options?.cause });
  const issue = createIssue(frame, keyword, finding, { word: () => message, wording: undefined });
  return new Class(describeSchemaIssues(document.uri, [issue]), [issue], options);
}
