import { MissingRefError } from "./errors.js";
import type { AjvInstance } from "./types/instance.js";
import type { AnySchemaObject } from "./types/schema.js";
import type { AnyValidateFunction } from "./types/validate-function.js";
import { withoutEmptyFragment, withoutFragment } from "./uri.js";

type LoadSchema = (uri: string) => Promise<AnySchemaObject>;

/** Compiles with the `loadSchema` option. */
export class Loader {
  readonly #ajv: AjvInstance;
  readonly #isKnown: (uri: string) => boolean;
  /** Compilations that need one document at the same time share the call. */
  readonly #pending = new Map<string, Promise<AnySchemaObject>>();

  constructor(ajv: AjvInstance, isKnown: (uri: string) => boolean) {
    this.#ajv = ajv;
    this.#isKnown = isKnown;
  }

  async compile(schema: AnySchemaObject, load: LoadSchema, meta: boolean | undefined): Promise<AnyValidateFunction> {
    await this.#addMetaSchemaOf(schema, load, []);
    return this.#retrying(() => this.#ajv.compile(schema, meta), load, meta);
  }

  async #retrying<T>(compile: () => T, load: LoadSchema, meta: boolean | undefined): Promise<T> {
    for (;;) {
      try {
        return compile();
      } catch (error) {
        if (!(error instanceof MissingRefError)) throw error;
        const { missingSchema, missingRef } = error;
        if (missingSchema === "" || this.#isKnown(missingSchema)) {
          throw new Error(`AnySchema ${missingSchema} is loaded but ${missingRef} cannot be resolved`);
        }
        await this.#add(missingSchema, load, meta, []);
      }
    }
  }

  /** `trail` has the documents that wait for this one as their meta-schema. */
  async #add(uri: string, load: LoadSchema, meta: boolean | undefined, trail: readonly string[]): Promise<void> {
    const pending = this.#pending.get(uri) ?? Promise.resolve(load(uri)).finally(() => this.#pending.delete(uri));
    this.#pending.set(uri, pending);
    const schema = await pending;
    await this.#addMetaSchemaOf(schema, load, [...trail, uri]);
    if (!this.#isKnown(uri)) this.#ajv.addSchema(schema, uri, meta);
  }

  async #addMetaSchemaOf(schema: AnySchemaObject, load: LoadSchema, trail: readonly string[]): Promise<void> {
    if (typeof schema?.$schema !== "string") return;
    const whole = withoutEmptyFragment(schema.$schema);
    const uri = withoutFragment(whole);
    if (this.#isKnown(whole) || this.#isKnown(uri) || trail.includes(uri)) return;
    await this.#add(uri, load, true, trail);
    await this.#retrying(() => this.#ajv.getSchema(whole), load, true);
  }
}
