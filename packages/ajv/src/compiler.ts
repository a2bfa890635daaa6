import { introspect, type Subschema, type Validator } from "@keywright/core";
import { Entry, type Library } from "./documents/library.js";
import type { Draft } from "./drafts.js";
import { MissingRefError } from "./errors.js";
import type { KeywordTable } from "./keyword-table.js";
import { Linker, regExpOf } from "./link/linker.js";
import { plan } from "./plan/planner.js";
import type { AjvInstance } from "./types/instance.js";
import type { AnySchema } from "./types/schema.js";
import type { AnyValidateFunction, SchemaEnv } from "./types/validate-function.js";
import { idKey, isAbsolute, withoutFragment } from "./uri.js";
import { validateFunction } from "./validate-function.js";
import { Trust } from "./walk/node.js";
import { inheritedProperties, ownProperties } from "./walk/properties.js";

/** The base of the reference by which a part is looked up. It is relative, like a key, and no user's. */
const LOOKUP = "~keywright-lookup";

/** Turns an instance's schemas into functions: Keywright links them, and the walk is planned beside its tree. */
export class Compiler {
  readonly linker: Linker;
  readonly #ajv: AjvInstance;
  readonly #draft: Draft;
  readonly #keywords: KeywordTable;
  readonly #library: Library;
  /** The compiled parts of each document, by their fragment. */
  readonly #parts = new WeakMap<SchemaEnv, Map<string, AnyValidateFunction>>();

  constructor(ajv: AjvInstance, draft: Draft, keywords: KeywordTable, library: Library) {
    this.linker = new Linker(ajv, draft.dialect(ajv.opts), keywords, library);
    this.#ajv = ajv;
    this.#draft = draft;
    this.#keywords = keywords;
    this.#library = library;
  }

  compile(env: SchemaEnv): AnyValidateFunction {
    env.validate ??= this.#toFunction(this.linker.link(env), env, (root) => root);
    return env.validate;
  }

  /** The part of the `document` named `name` at a pointer or an anchor; `undefined` if there is none. */
  compilePart(document: SchemaEnv, name: string, fragment: string): AnyValidateFunction | undefined {
    const parts = this.#parts.get(document) ?? new Map<string, AnyValidateFunction>();
    const known = parts.get(fragment);
    if (known) return known;
    const $ref = `${isAbsolute(name) || name.startsWith("/") ? "" : "/"}${name}${fragment}`;
    let validator: Validator;
    try {
      validator = this.linker.link(new Entry({ $ref }, LOOKUP, false));
    } catch (error) {
      if (error instanceof MissingRefError && idKey(error.missingRef) === idKey($ref)) return undefined;
      throw error;
    }
    const targetOf = (root: Subschema): Subschema => root.inPlace?.[0] as Subschema;
    const { schema } = targetOf(introspect(validator).root);
    const env = new Entry(schema as AnySchema, document.baseId, document.meta, document.root);
    env.validate = this.#toFunction(validator, env, targetOf);
    this.#parts.set(document, parts.set(fragment, env.validate));
    return env.validate;
  }

  #toFunction(validator: Validator, env: SchemaEnv, startOf: (root: Subschema) => Subschema): AnyValidateFunction {
    const ajv = this.#ajv;
    const compiled = introspect(validator);
    const start = startOf(compiled.root);
    const ownBase = withoutFragment(start.location);
    const readsInherited = ajv.opts.ownProperties === false;
    const root = plan(
      {
        ajv,
        root: env,
        rules: this.#keywords,
        compiled,
        properties: readsInherited ? inheritedProperties : ownProperties,
        containsEvaluates: this.#draft.containsEvaluates,
        usage: { callsKeywords: false },
        trust: readsInherited ? Trust.never : Trust.always,
        regExp: regExpOf(ajv.opts) ?? ((source) => new RegExp(source, "u")),
        documentOf: ({ location }) => {
          const base = withoutFragment(location);
          return (base === ownBase ? undefined : this.#library.find(base, env)) ?? env;
        },
      },
      start,
    );
    return validateFunction({ validator, compiled, root }, env);
  }
}
