import type { Key, Schema } from "../json/types.js";

/** A URI that leads nowhere, with what the compiler has at hand. Nothing here retrieves. */
interface UnresolvedUri {
  readonly written: string;
  /** Whether `retrieve` threw. The document may then exist all the same. */
  readonly retrievalFailed: boolean;
  /** The URIs of the dialects that are plugged in. */
  readonly dialects: readonly string[];
  /** The URIs of the schemas at hand. For a reference, one in or below its folder is also listed as a relative URI. */
  readonly uris: readonly string[];
}

/** A `$schema` that names no dialect. */
interface DialectFault extends UnresolvedUri {
  readonly kind: "dialect";
}

export interface ReferenceFault extends UnresolvedUri {
  readonly kind: "reference";
  /** The schema at hand that a URI without a fragment would lead to, if it were written in the same place. */
  find(uri: string): { readonly schema: Schema; readonly anchorNames: readonly string[] } | undefined;
}

/** A pattern that was refused. */
interface PatternFault {
  readonly kind: "pattern";
  readonly written: string;
}

/** A value that a keyword refused. */
interface ValueFault {
  readonly kind: "value";
  readonly keyword: string;
  /** The schema that holds the keyword. */
  readonly schema: Schema;
  /** The path from the root of the document to that schema. */
  readonly schemaPath: readonly Key[];
  /** The path from the keyword's value to the part at fault. */
  readonly at: readonly Key[];
  /** The meta-schema URI of the published draft that applies there. */
  readonly draft: string;
}

/** What kept a schema from compiling, where no meta-schema saw it. */
export type SchemaFault = DialectFault | ReferenceFault | PatternFault | ValueFault;
