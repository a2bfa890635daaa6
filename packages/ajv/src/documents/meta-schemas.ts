import { createCompiler, type DialectDefinition, own, type SchemaObject } from "@keywright/core";
import type { AnySchema, AnySchemaObject } from "../types/schema.js";
import type { SchemaEnv } from "../types/validate-function.js";
import { withoutEmptyFragment } from "../uri.js";
import { dialectKey, Entry, VERSIONLESS } from "./library.js";

/** The shape of `{ "$data": pointer }`. The pointer is checked where it is used. */
const DATA_REFERENCE = {
  type: "object",
  required: ["$data"],
  properties: { $data: { type: "string" } },
  additionalProperties: false,
};

export const orDataReference = (schema: AnySchema): AnySchemaObject => ({ anyOf: [schema, DATA_REFERENCE] });

function admittingData(metaSchema: SchemaObject, keywords: readonly string[]): SchemaObject {
  const properties = { ...(metaSchema.properties as Record<string, AnySchema>) };
  for (const name of keywords) if (properties[name]) properties[name] = orDataReference(properties[name]);
  return { ...metaSchema, properties };
}

/** The meta-schemas that one class has built in. Instances share them, and a quick verdict for the main one. */
export class MetaSchemas {
  readonly #drafts: readonly DialectDefinition[];
  readonly #takingData: readonly string[];
  #documents: Map<string, SchemaObject> | undefined;
  #isValid: ((schema: unknown) => boolean) | undefined;

  /** The first draft is the class's own. The values of the keywords `takingData` may be `$data` references. */
  constructor(drafts: readonly DialectDefinition[], takingData: readonly string[]) {
    this.#drafts = drafts;
    this.#takingData = takingData;
  }

  get uri(): string {
    return withoutEmptyFragment((this.#drafts[0] as DialectDefinition).uri);
  }

  get uris(): string[] {
    return this.#drafts.map(({ uri }) => uri);
  }

  /** A look-up by `dialectKey`, for one instance. Its entries hold the instance's compiled functions. */
  lookup(): (key: string) => SchemaEnv | undefined {
    const entries = new Map<SchemaObject, SchemaEnv>();
    return (key) => {
      const schema = key.startsWith("//json-schema.org/") ? this.#document(key) : undefined;
      if (schema && !entries.has(schema)) entries.set(schema, new Entry(schema, idOf(schema), true));
      return schema && entries.get(schema);
    };
  }

  /** The verdict of the class's own meta-schema. */
  accepts(schema: unknown): boolean {
    this.#isValid ??= this.#compile();
    return this.#isValid(schema);
  }

  #compile(): (schema: unknown) => boolean {
    const draft = { ...(this.#drafts[0] as DialectDefinition), metaSchemas: () => [] };
    return createCompiler({
      plugins: [
        { name: "draft", apply: ({ hooks }) => hooks.dialects.tap("draft", (dialects) => dialects.add(draft)) },
      ],
      checkSchema: false,
      limits: { maxDepth: Number.POSITIVE_INFINITY },
      retrieve: (uri) => this.#document(dialectKey(uri)),
    }).compile({ $ref: this.uri }).isValid;
  }

  #document(key: string): SchemaObject | undefined {
    this.#documents ??= new Map(
      this.#drafts
        .flatMap((draft) => draft.metaSchemas([]))
        .map((schema) => [dialectKey(idOf(schema)), admittingData(schema, this.#takingData)]),
    );
    return this.#documents.get(key === VERSIONLESS ? dialectKey(this.uri) : key);
  }
}

const idOf = (schema: SchemaObject): string => withoutEmptyFragment(`${own(schema, "$id") ?? own(schema, "id")}`);
