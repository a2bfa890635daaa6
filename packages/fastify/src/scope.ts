import { type Compiler, createCompiler, isObject, own, type SchemaInput, type Validator } from "@keywright/core";
import type { Settings } from "./options.js";
import { coerceDefaults } from "./schema/defaults.js";
import { checkReferencedNames, lowerCaseNames } from "./schema/header-names.js";
import { isPlainSchema } from "./schema/plain.js";
import { createValidate, deferValidate, type Validate } from "./validate.js";

type Shared = Readonly<Record<string, unknown>>;

/** Compiles against one set of shared schemas, either for headers or for the other parts of a request. */
class PartCompiler {
  readonly #settings: Settings;
  readonly #isForHeaders: boolean;
  readonly #shared: Map<string, SchemaInput>;
  readonly #compiler: Compiler;
  /** Routes often have a schema in common, and each GET route has a HEAD route with all of its own. */
  readonly #compiled = new WeakMap<object, Validate>();
  readonly #resolved = new Set<string>();

  constructor(settings: Settings, shared: Shared, isForHeaders: boolean) {
    this.#settings = settings;
    this.#isForHeaders = isForHeaders;
    this.#shared = new Map(Object.entries(shared).map(([id, schema]) => [id, this.#prepare(schema)]));
    this.#compiler = createCompiler({ ...settings.compiler, schemas: this.#shared });
  }

  compile(schema: unknown): Validate {
    const isKey = typeof schema === "object" && schema !== null;
    let validate = isKey ? this.#compiled.get(schema) : undefined;
    if (!validate) {
      validate = this.#deferred(schema) ?? createValidate(this.#validatorFor(schema), this.#settings);
      if (isKey) this.#compiled.set(schema, validate);
    }
    return validate;
  }

  /** A schema that is sure to compile is only checked now, and compiled for its first request. The app is ready sooner. */
  #deferred(schema: unknown): Validate | undefined {
    if (this.#isForHeaders || !this.#settings.mayDefer || !isObject(schema)) return undefined;
    if (!isPlainSchema(schema, (reference) => this.#resolves(reference))) return undefined;
    const prepared = this.#prepare(schema);
    if (!this.#compiler.checkSchema(prepared).valid) return undefined;
    return deferValidate(prepared, () => this.#compiler.compile(prepared), this.#settings);
  }

  #resolves($ref: string): boolean {
    try {
      if (!this.#resolved.has($ref)) this.#compiler.compile({ $ref });
    } catch {
      // Compiling the whole schema gives the error again, with its place.
      return false;
    }
    this.#resolved.add($ref);
    return true;
  }

  #validatorFor(schema: unknown): Validator {
    const compiler = this.#compiler;
    const id = own(schema, "$id");
    const shared = this.#shared.get(id as string);
    // In Fastify a shared schema's identifier stands for that schema, except in a route's `headers`.
    if (!this.#isForHeaders) return compiler.compile(shared ?? this.#prepare(schema));
    // An identifier that is also the base URI does not clash with the shared one.
    const options = shared ? { baseUri: id as string } : {};
    // Prepared twice, since a schema of another library has no names to change until `inspect` has converted it.
    const [converted] = compiler.inspect(this.#prepare(schema), options);
    const validator = compiler.compile(this.#prepare(converted?.schema), options);
    checkReferencedNames(validator);
    return validator;
  }

  #prepare(schema: unknown): SchemaInput {
    const { coerce, defaults } = this.#settings.parser;
    const named = this.#isForHeaders ? lowerCaseNames(schema) : schema;
    return (coerce && defaults ? coerceDefaults(named, coerce) : named) as SchemaInput;
  }
}

function isSame(a: Shared, b: Shared): boolean {
  const ids = Object.keys(a);
  return ids.length === Object.keys(b).length && ids.every((id) => a[id] === b[id]);
}

/** The schemas of one Fastify instance. */
export class Scope {
  readonly #settings: Settings;
  readonly #getShared: () => Shared;
  readonly #parent: Scope | undefined;
  #owner: Scope | undefined;
  #forHeaders: PartCompiler | undefined;
  #forOthers: PartCompiler | undefined;

  /** `getShared` is first called when a route is compiled. By then no schema can be added. */
  constructor(settings: Settings, getShared: () => Shared, parent: Scope | undefined) {
    this.#settings = settings;
    this.#getShared = getShared;
    this.#parent = parent;
  }

  compile(schema: unknown, isForHeaders: boolean): Validate {
    return this.#findOwner().#compilerFor(isForHeaders).compile(schema);
  }

  /** The outermost scope that has the same shared schemas. Its compilers serve this one too. */
  #findOwner(): Scope {
    const parent = this.#parent;
    this.#owner ??= parent && isSame(this.#getShared(), parent.#getShared()) ? parent.#findOwner() : this;
    return this.#owner;
  }

  #compilerFor(isForHeaders: boolean): PartCompiler {
    const compiler =
      (isForHeaders ? this.#forHeaders : this.#forOthers) ??
      new PartCompiler(this.#settings, this.#getShared(), isForHeaders);
    if (isForHeaders) this.#forHeaders = compiler;
    else this.#forOthers = compiler;
    return compiler;
  }
}
