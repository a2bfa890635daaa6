import { isObject, own } from "@keywright/core";
import { same } from "../same.js";
import type { AnySchema, AnySchemaObject } from "../types/schema.js";
import type { AnyValidateFunction, SchemaEnv } from "../types/validate-function.js";
import { idKey, nameInQuery, withoutEmptyFragment } from "../uri.js";
import { scan } from "./scan.js";

export class Entry implements SchemaEnv {
  readonly schema: AnySchema;
  readonly root: SchemaEnv;
  baseId: string;
  readonly meta: boolean | undefined;
  readonly $async: boolean | undefined;
  validate: AnyValidateFunction | undefined;
  /** Its subschemas that have an identifier, by `idKey`. */
  readonly embedded = new Map<string, Entry>();

  constructor(schema: AnySchema, baseId: string, meta: boolean | undefined, root?: SchemaEnv) {
    this.schema = schema;
    this.root = root ?? this;
    this.baseId = baseId;
    this.meta = meta;
    this.$async = own(schema, "$async") as boolean | undefined;
  }
}

type Entries = { [name: string]: SchemaEnv | undefined };

/** What the spellings of a meta-schema's URI share. */
export const dialectKey = (uri: string): string => idKey(withoutEmptyFragment(uri)).replace(/^https?:/, "");

/** The `dialectKey` of the URI that means the class's own meta-schema. */
export const VERSIONLESS = "//json-schema.org/schema";

/** The schemas that an instance knows. */
export class Library {
  readonly schemas: Entries = Object.create(null);
  readonly refs: Entries = Object.create(null);
  /** The `$schema` values seen so far, by `dialectKey`. */
  readonly dialects = new Map<string, string>();
  /** Whether a key or an identifier with a fragment has ever been added. */
  hasFragmentNames = false;
  readonly #cache = new Map<AnySchema, SchemaEnv>();
  /** The names in `schemas` and `refs`, by `idKey`. */
  readonly #names = new Map<string, string>();
  readonly #schemaId: string;
  readonly #builtIn: (key: string) => SchemaEnv | undefined;

  /** `builtIn` gives a meta-schema by its `dialectKey`. One that the user adds takes its place. */
  constructor(schemaId: string, builtIn: (key: string) => SchemaEnv | undefined) {
    this.#schemaId = schemaId;
    this.#builtIn = builtIn;
  }

  cached(schema: AnySchema): SchemaEnv | undefined {
    return this.#cache.get(schema);
  }

  /** A new entry, which no other schema can refer to yet. */
  read(schema: AnySchema, key: string, meta: boolean | undefined): Entry {
    const id = own(schema, this.#schemaId);
    const entry = new Entry(schema, withoutEmptyFragment(typeof id === "string" && id ? id : key), meta);
    const { embedded, dialects } = scan(schema, entry.baseId, this.#schemaId);
    for (const [id, part] of embedded) entry.embedded.set(idKey(id), new Entry(part, id, meta, entry));
    this.addDialects(dialects);
    return entry;
  }

  addDialects(uris: readonly string[]): void {
    for (const uri of uris) {
      const key = dialectKey(uri);
      if (!this.dialects.has(key)) this.dialects.set(key, uri);
    }
  }

  /** The schema with exactly this key or identifier. */
  named(name: string): SchemaEnv | undefined {
    return this.schemas[name] ?? this.refs[name];
  }

  expectFree(name: string): void {
    if (this.named(name)) throw new Error(`schema with key or id "${name}" already exists`);
  }

  /** Caches the entry. With `isShared`, other schemas can refer to its identifiers. */
  keep(entry: Entry, isShared: boolean): void {
    if (isShared && !entry.baseId.startsWith("#")) {
      if (entry.baseId) this.expectFree(entry.baseId);
      const parts = [...entry.embedded.values()].filter((part) => !this.#isKnownWhole(part));
      for (const named of [entry, ...parts]) this.name(this.refs, named.baseId, named);
    }
    this.#cache.set(entry.schema, entry);
  }

  /** Undoes `keep`. */
  drop(entry: Entry): void {
    this.#cache.delete(entry.schema);
    if (this.refs[entry.baseId] === entry) this.#forget(this.refs, entry.baseId);
  }

  name(entries: Entries, name: string, entry: SchemaEnv): void {
    entries[name] = entry;
    this.hasFragmentNames ||= name.includes("#");
    this.#names.set(idKey(name), name);
  }

  /** The schema with this key or identifier, in any spelling. Those inside the schema `from` come first. */
  find(uri: string, from?: SchemaEnv): SchemaEnv | undefined {
    const inside = from?.root instanceof Entry && from.root.embedded.size > 0 && from.root.embedded.get(idKey(uri));
    const known = inside || this.named(nameInQuery(uri) ?? uri);
    if (known) return known;
    const spelling = this.#names.get(idKey(uri));
    return (spelling === undefined ? undefined : this.named(spelling)) ?? this.#builtIn(dialectKey(uri));
  }

  /** The `$schema` values other than `uri`, but for custom meta-schemas that choose their vocabularies. */
  otherDialects(uri: string): string[] {
    return [...this.dialects].flatMap(([key, other]) => {
      if (key === dialectKey(uri) || key === VERSIONLESS) return [];
      const metaSchema = key.startsWith("//json-schema.org/") ? undefined : this.find(withoutEmptyFragment(other));
      return isObject(own(metaSchema?.schema, "$vocabulary")) ? [] : other;
    });
  }

  /** All but the meta-schemas, or those of them whose name matches. */
  removeAll(pattern?: RegExp): void {
    for (const entries of [this.schemas, this.refs]) {
      for (const [name, entry] of Object.entries(entries)) {
        if (!entry?.meta && (!pattern || name.search(pattern) >= 0)) this.#forget(entries, name);
      }
    }
    if (!pattern) this.#cache.clear();
  }

  remove(target: string | AnySchemaObject): void {
    if (typeof target !== "string") this.#cache.delete(target);
    const name = typeof target === "string" ? target : target[this.#schemaId];
    if (typeof name !== "string") return;
    for (const entries of [this.schemas, this.refs]) this.#forget(entries, withoutEmptyFragment(name));
  }

  #forget(entries: Entries, name: string): void {
    const entry = entries[name];
    delete entries[name];
    if (!this.named(name)) this.#names.delete(idKey(name));
    if (!entry) return;
    this.#cache.delete(entry.schema);
    for (const part of entry instanceof Entry ? entry.embedded.values() : []) {
      if (this.refs[part.baseId] === part) this.#forget(this.refs, part.baseId);
    }
  }

  /** Whether a document of its own has the identifier of this part. It is an error if that differs from the part. */
  #isKnownWhole({ baseId, schema }: Entry): boolean {
    const known = this.refs[baseId];
    if (!known || known.root !== known) return false;
    if (same(known.schema, schema)) return true;
    throw new Error(`reference "${baseId}" resolves to more than one schema`);
  }
}
