import { exceeded } from "../api/limits.js";
import { isPromise } from "../api/standard-schema.js";
import { printable, reasonOf } from "../json/text.js";
import { displayUri } from "../json/uri.js";
import type { Settings } from "../registry/settings.js";
import { NotFound } from "./document.js";
import type { Store } from "./store.js";

/** The calls of `retrieve` that one compilation needs. What they return goes to the store; a failure does not. */
export class Retrieval {
  /** One promise for each document that is on its way. */
  readonly pending: Promise<unknown>[] = [];
  readonly #store: Store;
  readonly #settings: Settings;
  readonly #asked = new Set<string>();
  readonly #failed = new Map<string, unknown>();

  constructor(store: Store, settings: Settings) {
    this.#store = store;
    this.#settings = settings;
  }

  get(uri: string): { readonly schema: unknown } | NotFound {
    const { retrieve, limits } = this.#settings;
    const { retrieved } = this.#store;
    const name = printable(displayUri(uri));
    if (!retrieve) return new NotFound(`${name} is not known; pass it in schemas, or supply retrieve`);
    if (!retrieved.has(uri) && !this.#asked.has(uri)) {
      this.#asked.add(uri);
      if (this.#asked.size > limits.maxDocuments)
        throw exceeded(limits, "maxDocuments", "Too many documents are needed");
      this.#ask(uri, retrieve);
    }
    if (this.#failed.has(uri)) {
      const cause = this.#failed.get(uri);
      return new NotFound(`retrieving ${name} failed: ${reasonOf(cause)}`, cause);
    }
    if (!retrieved.has(uri)) return new NotFound(`retrieve returned a promise for ${name}; use compileAsync`);
    const schema = retrieved.get(uri);
    return schema === undefined ? new NotFound(`retrieve has no document for ${name}`) : { schema };
  }

  /** Settles once the documents asked for since the last call have come; `undefined` if there are none. */
  takePending(): Promise<unknown> | undefined {
    return this.pending.length > 0 ? Promise.all(this.pending.splice(0)) : undefined;
  }

  #ask(uri: string, retrieve: (uri: string) => unknown): void {
    const { retrieved, inFlight } = this.#store;
    if (!inFlight.has(uri)) {
      let answer: unknown;
      try {
        answer = retrieve(displayUri(uri));
      } catch (cause) {
        this.#failed.set(uri, cause);
        return;
      }
      if (!isPromise(answer)) {
        retrieved.set(uri, answer);
        return;
      }
      const settled = Promise.resolve(answer).then(
        (schema) => void retrieved.set(uri, schema),
        (cause) => ({ cause }),
      );
      inFlight.set(
        uri,
        settled.finally(() => inFlight.delete(uri)),
      );
    }
    this.pending.push(
      Promise.resolve(inFlight.get(uri)).then((failure) => failure && this.#failed.set(uri, failure.cause)),
    );
  }
}
