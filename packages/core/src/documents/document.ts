import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { Key, Schema } from "../json/types.js";
import type { UriMap } from "../json/uri.js";
import type { CompilerDialect } from "../registry/dialect.js";

/** A schema with a URI of its own, and what lies under it up to the next such schema. */
export interface Resource {
  readonly uri: string;
  readonly schema: Schema;
  readonly dialect: CompilerDialect;
  readonly document: SchemaDocument;
  /** Where it is in the document. */
  readonly path: readonly Key[];
  /** Each anchor's path in the resource. */
  anchors: Map<string, readonly Key[]> | undefined;
  dynamicAnchors: Set<string> | undefined;
  /** The resources directly inside it, by their schema. */
  embedded: Map<unknown, Resource> | undefined;
}

export interface SchemaDocument {
  /** The URI that it was given or retrieved under. */
  readonly uri: string;
  /** What it was made from. That differs from `schema` if it holds schemas of other libraries. */
  readonly given: unknown;
  readonly schema: unknown;
  /** The first is the root. */
  readonly resources: Resource[];
  readonly byUri: UriMap<Resource>;
  /** What no meta-schema looks at: the values of keywords with a `static value`, and plugin keywords' subschemas. */
  readonly typedValues: { readonly type: StandardSchemaV1; readonly path: readonly Key[] }[];
  readonly pluginSchemas: Pick<Resource, "schema" | "dialect" | "path">[];
  /** Whether it is known to be valid against its meta-schemas. */
  checked: boolean;
}

/** Why a document was not found. */
export class NotFound {
  declare readonly reason: string;
  declare readonly cause: unknown;

  constructor(reason: string, cause?: unknown) {
    this.reason = reason;
    this.cause = cause;
  }
}
