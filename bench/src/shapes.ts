import type { Schema } from "./workloads.js";

export interface Shape {
  /** For data, the time of `validate` is measured; for a schema, that of `compile` and the first document. */
  readonly grows: "data" | "schema";
  /** The smaller of the two sizes. */
  readonly size: number;
  readonly invalid?: boolean;
  make(size: number): [schema: Schema, instance: unknown];
}

const list = <T>(size: number, item: (index: number) => T): T[] => Array.from({ length: size }, (_, i) => item(i));

const keyed = <T>(size: number, value: (index: number) => T): Record<string, T> =>
  Object.fromEntries(list(size, (index) => [`key${index}`, value(index)]));

function nest<T>(depth: number, leaf: T, wrap: (inner: T) => T): T {
  let value = leaf;
  for (let level = 0; level < depth; level++) value = wrap(value);
  return value;
}

const record = (index: number): Schema => ({ id: index, name: `name ${index}`, tags: ["a", "b"] });

const recordSchema = (index = 0): Schema => ({
  type: "object",
  required: ["id", "name"],
  properties: {
    id: { type: "integer", minimum: -index },
    name: { type: "string", minLength: 1 },
    tags: { type: "array", items: { type: "string" } },
  },
});

const data = (size: number, make: Shape["make"], invalid = false): Shape => ({ grows: "data", size, make, invalid });

const schema = (size: number, make: Shape["make"]): Shape => ({ grows: "schema", size, make });

/** Shapes that fill a hash table start where V8 already keeps it apart from the young objects, which costs more. */
export const shapes: Readonly<Record<string, Shape>> = {
  "array-of-objects": data(2000, (size) => [{ items: recordSchema() }, list(size, record)]),
  "wide-object": data(20_000, (size) => [
    { patternProperties: { "^key\\d+$": { type: "integer" } }, additionalProperties: false },
    keyed(size, (index) => index),
  ]),
  "unique-objects": data(20_000, (size) => [{ uniqueItems: true }, list(size, record)]),
  "unique-strings": data(20_000, (size) => [{ uniqueItems: true }, list(size, (index) => `item ${index}`)]),
  "long-string": data(50_000, (size) => [{ minLength: size, pattern: "^[a-zé]+$" }, "é".repeat(size)]),
  "deep-data": data(20, (size) => [
    { anyOf: [{ type: "null" }, { type: "object", properties: { next: { $ref: "#" }, item: recordSchema() } }] },
    nest<unknown>(size, null, (next) => ({ item: record(1), next })),
  ]),
  "unevaluated-keys": data(20_000, (size) => [
    {
      anyOf: [{ patternProperties: { "[0-4]$": true } }, { patternProperties: { "[5-9]$": true } }],
      unevaluatedProperties: false,
    },
    keyed(size, (index) => index),
  ]),
  "many-issues": data(500, (size) => [{ items: recordSchema() }, list(size, () => ({ id: "", name: "a" }))], true),

  "many-properties": schema(100, (size) => [{ properties: keyed(size, recordSchema) }, keyed(size, record)]),
  "many-references": schema(100, (size) => [
    { properties: keyed(size, (index) => ({ $ref: `#/$defs/key${index}` })), $defs: keyed(size, recordSchema) },
    keyed(size, record),
  ]),
  "many-resources": schema(100, (size) => [
    {
      $id: "https://example.com/root",
      properties: keyed(size, (index) => ({ $ref: `part${index}` })),
      $defs: keyed(size, (index) => ({ $id: `part${index}`, ...recordSchema(index) })),
    },
    keyed(size, record),
  ]),
  "wide-union": schema(100, (size) => [
    { oneOf: list(size, (index) => ({ required: ["kind"], properties: { kind: { const: `kind ${index}` } } })) },
    { kind: `kind ${size - 1}` },
  ]),
  "wide-all-of": schema(500, (size) => [
    {
      allOf: list(size, (index) => ({ properties: { [`key${index}`]: { minimum: index } } })),
      unevaluatedProperties: false,
    },
    keyed(size, (index) => index),
  ]),
  "long-enum": schema(20_000, (size) => [
    { $schema: "http://json-schema.org/draft-07/schema#", enum: list(size, (index) => `value ${index}`) },
    "value 1",
  ]),
  "deep-schema": schema(8, (size) => [
    nest<Schema>(size, {}, (next) => ({ type: "object", properties: { item: recordSchema(), next } })),
    nest<unknown>(size, null, (next) => ({ item: record(1), next })),
  ]),
};
