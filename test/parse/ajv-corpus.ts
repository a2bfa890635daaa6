// The corpus's schemas without their unions, and its documents as they might arrive in need of converting.
import { readdirSync, readFileSync, statSync } from "node:fs";
import type { Validator } from "keywright";
import { corpusPath, readCorpusJson } from "../../fixtures/corpus/files.js";
import { loadSchemaStore, readCatalog } from "../../fixtures/corpus/schemastore.js";
import type { Schema } from "../../fixtures/groups.js";
import { isContainer, Place } from "./ajv-places.js";

export interface Subject {
  readonly name: string;
  readonly schema: Schema;
  readonly remotes: Readonly<Record<string, Schema>>;
  readonly documents: readonly unknown[];
}

/** Renames `anyOf` and `oneOf` to unknown keywords, so that references into their branches still resolve. */
function withoutUnions<T>(schemas: T): T {
  const text = JSON.stringify(schemas)
    .replace(/"(anyOf|oneOf)":\[/g, '"x-$1":[')
    .replace(/\/(anyOf|oneOf)\/(?=\d)/g, "/x-$1/");
  return JSON.parse(text);
}

/** Those whose schemas, with all that they refer to, have at most `maxBytes`. */
export function schemaStoreSubjects(maxBytes: number): Subject[] {
  const sizeOf = (file: string): number => statSync(corpusPath("schemastore", "schemas", file)).size;
  const chosen = readCatalog()
    .filter(
      ({ schema, remotes }) =>
        [schema, ...Object.values(remotes)].reduce((sum, file) => sum + sizeOf(file), 0) <= maxBytes,
    )
    .map(({ name }) => name);
  return loadSchemaStore()
    .filter(({ description }) => chosen.includes(description))
    .map(({ description, schema, options, tests }) => ({
      name: description,
      schema: withoutUnions(schema),
      remotes: withoutUnions(options.schemas ?? {}),
      documents: tests.map(({ data }) => data),
    }));
}

/** Each workload with every `stride`th of its documents. */
export function configSubjects(stride: number): Subject[] {
  return readdirSync(corpusPath("workloads", "config")).map((name) => ({
    name,
    schema: withoutUnions(readCorpusJson<Schema>("workloads", "config", name, "schema.json")),
    remotes: {},
    documents: readFileSync(corpusPath("workloads", "config", name, "instances.jsonl"), "utf8")
      .split("\n")
      .filter((line, index) => line && index % stride === 0)
      .map((line) => JSON.parse(line)),
  }));
}

/** Gets a value whose children are already changed. A property is left out for `undefined`. */
type Change = (value: unknown, place: Place) => unknown;

const changes = {
  "as they are": (value) => value,
  "with scalars as text": (value) => (isContainer(value) ? value : String(value)),
  "with lists of one unwrapped": (value) => (Array.isArray(value) && value.length === 1 ? value[0] : value),
  "without defaulted properties": (value, { parent, key, applied }) =>
    parent && typeof key === "string" && applied.some(({ schema }) => "default" in schema) ? undefined : value,
  "with unknown keys": (value) => (isContainer(value) && !Array.isArray(value) ? { ...value, "~unknown": 1 } : value),
} satisfies Record<string, Change>;

export type Variant = keyof typeof changes;

export const variants = Object.keys(changes) as Variant[];

function changed(place: Place, change: Change): unknown {
  const { input } = place.values;
  if (!isContainer(input)) return change(input, place);
  if (Array.isArray(input))
    return change(
      input.map((_, index) => changed(place.child(index), change)),
      place,
    );
  const entries = Object.keys(input).map((name) => [name, changed(place.child(name), change)]);
  return change(Object.fromEntries(entries.filter(([, value]) => value !== undefined)), place);
}

export function vary(variant: Variant, validator: Validator, input: unknown): unknown {
  return changed(Place.root(validator, { input, ajv: undefined, ours: input }), changes[variant]);
}
