import { SchemaError } from "../api/errors.js";
import type { Issue } from "../api/issue.js";
import { toPointer } from "../json/pointer.js";
import { type Key, own, type Schema, withoutPrototype } from "../json/types.js";
import { displayUri, encodeFragment } from "../json/uri.js";
import { listIssues } from "./describe.js";
import { FullFailure } from "./failure.js";
import { Frame } from "./frame.js";
import { createIssue } from "./issue.js";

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
export function schemaError(place: Place, message: string, cause?: unknown, Class = SchemaError): SchemaError {
  const { document, path, keyword = `${path.at(-1) ?? "$schema"}` } = withoutPrototype(place);
  const holder = path.slice(0, Math.max(path.lastIndexOf(keyword), 0));
  const location = `${displayUri(document.uri)}#${encodeFragment(toPointer(holder))}`;
  const frame = Frame.detached(holder.reduce(own, document.schema) as Schema, location, document.schema);
  const failure = FullFailure.from({ at: path, params: { reason: message }, cause });
  const issue = createIssue(frame, keyword, failure, { hooks: undefined, message, wording: undefined });
  return new Class(describeSchemaIssues(document.uri, [issue]), [issue], cause === undefined ? undefined : { cause });
}
