import {
  type Compiler,
  createCompiler,
  type DialectDefinition,
  type Hooks,
  type KeywordClass,
  type KeywordRegistry,
  type KeywordSite,
  own,
  type Pattern,
  UnresolvedReferenceError,
  type Validator,
} from "@keywright/core";
import { Reserved } from "@keywright/keywords";
import { messages } from "@keywright/messages";
import type { Library } from "../documents/library.js";
import { MissingRefError } from "../errors.js";
import type { AjvInstance } from "../types/instance.js";
import type { AddedKeywordDefinition } from "../types/keyword.js";
import type { InstanceOptions } from "../types/options.js";
import type { AnySchema } from "../types/schema.js";
import type { SchemaEnv } from "../types/validate-function.js";
import { isAbsolute, nameInQuery, resolveId, withNameAsQuery, withoutFragment } from "../uri.js";
import { isDataReference } from "../walk/data-reference.js";
import { formatKeyword } from "./format.js";
import { macroKeyword } from "./macro.js";
import { multipleOfWithin } from "./multiple-of.js";
import { NullableType } from "./nullable.js";
import { respelling, unresolvedSite } from "./references.js";
import { leftToWalk, WalkVerdict } from "./walk-verdict.js";

/** What the linker needs to know of an instance's keywords. */
export interface KeywordChanges {
  /** The names that the user has added or removed. */
  readonly changed: ReadonlySet<string>;
  definition(name: string): AddedKeywordDefinition | undefined;
  takingData(): string[];
}

/** Ajv sets no bounds but the call stack. */
const LIMITS = { maxDepth: Number.POSITIVE_INFINITY, maxDocuments: Number.POSITIVE_INFINITY };

/** The `regExp` that the options ask for; `undefined` leaves it to Keywright. */
export function regExpOf({ code, unicodeRegExp }: InstanceOptions): ((source: string) => Pattern) | undefined {
  const { regExp } = code;
  if (regExp) return (source) => regExp(source, unicodeRegExp ? "u" : "");
  return unicodeRegExp ? undefined : (source) => new RegExp(source);
}

/** Compiles an instance's schemas with Keywright. Its compiler is kept for as long as what it has read is current. */
export class Linker {
  readonly #ajv: AjvInstance;
  readonly #dialect: DialectDefinition;
  readonly #keywords: KeywordChanges;
  readonly #library: Library;
  #compiler: Compiler | undefined;
  /** What the compiler has been given for each URI that it asked for. It keeps those. */
  #given = new Map<string, SchemaEnv | undefined>();
  #dialectCount = 0;
  #current: { readonly env: SchemaEnv; readonly references: KeywordSite[] } | undefined;

  constructor(ajv: AjvInstance, dialect: DialectDefinition, keywords: KeywordChanges, library: Library) {
    this.#ajv = ajv;
    this.#dialect = dialect;
    this.#keywords = keywords;
    this.#library = library;
  }

  /** Must be called when the keywords have changed. */
  reset(): void {
    this.#compiler = undefined;
  }

  link(env: SchemaEnv): Validator {
    const outer = this.#current;
    const references: KeywordSite[] = [];
    this.#current = { env, references };
    try {
      const schema = env.root === env ? env.schema : this.#asDocument(env);
      const hasId = own(schema, this.#ajv.opts.schemaId) !== undefined;
      return this.#currentCompiler().compile(schema, { baseUri: hasId ? "" : env.baseId });
    } catch (error) {
      const site = error instanceof UnresolvedReferenceError && unresolvedSite(error, references);
      if (!site) throw error;
      throw new MissingRefError({ resolve: resolveId }, this.#baseIdAt(site), site.value as string);
    } finally {
      this.#current = outer;
    }
  }

  #baseIdAt({ location }: KeywordSite): string {
    const base = withoutFragment(location);
    return this.#library.find(base, this.#current?.env)?.baseId ?? base;
  }

  /** In Ajv `#/` is the root, and a known schema's whole name comes before a pointer or an anchor. */
  #respell(reference: string, site: KeywordSite): string {
    this.#current?.references.push(site);
    if (reference.endsWith("#/")) return reference.slice(0, -1);
    if (!this.#library.hasFragmentNames || !reference.includes("#")) return reference;
    const name = resolveId(this.#baseIdAt(site), reference);
    return this.#library.named(name) ? withNameAsQuery(reference, name) : reference;
  }

  #currentCompiler(): Compiler {
    const { dialects } = this.#library;
    let isCurrent = this.#dialectCount === dialects.size;
    for (const [uri, env] of this.#given) isCurrent &&= this.#library.find(uri, this.#current?.env) === env;
    if (this.#compiler && isCurrent) return this.#compiler;

    const given = new Map<string, SchemaEnv | undefined>();
    const { opts } = this.#ajv;
    this.#given = given;
    this.#dialectCount = dialects.size;
    this.#compiler = createCompiler({
      plugins: [
        { name: "ajv", apply: ({ hooks }) => this.#tap(hooks) },
        ...(opts.explain ? [messages(opts.explain === true ? {} : opts.explain)] : []),
      ],
      checkSchema: false,
      limits: LIMITS,
      regExp: regExpOf(opts),
      retrieve: (uri) => {
        const env = this.#library.find(uri, this.#current?.env);
        given.set(uri, env);
        return env && this.#asDocument(env, uri);
      },
    });
    return this.#compiler;
  }

  /** The schema with an identifier that means the same wherever it is read from, which a relative one does not. */
  #asDocument({ schema, baseId }: SchemaEnv, uri = ""): AnySchema {
    const { schemaId } = this.#ajv.opts;
    const id = own(schema, schemaId);
    if (typeof id !== "string") return schema;
    // Without its identifier it has the URI that it was asked for by.
    if (baseId.includes("#") && nameInQuery(uri)) return { ...(schema as object), [schemaId]: undefined };
    if (isAbsolute(id) || id.startsWith("#")) return schema;
    const fromRoot = isAbsolute(baseId) || isAbsolute(uri) || baseId.startsWith("/") ? baseId : `/${baseId}`;
    return { ...(schema as object), [schemaId]: fromRoot };
  }

  #tap(hooks: Hooks): void {
    // In Ajv the class decides which keywords there are, whatever `$schema` says.
    const uris = this.#library.otherDialects(this.#dialect.uri);
    hooks.dialects.tap("ajv", (dialects) => {
      dialects.add(this.#dialect);
      for (const uri of uris) dialects.add({ ...this.#dialect, uri });
    });
    hooks.keywords.tap("ajv", (keywords) => this.#addKeywords(keywords));
  }

  #addKeywords(keywords: KeywordRegistry): void {
    const { opts } = this.#ajv;
    // A custom meta-schema may have left the keyword out.
    const wrap = (name: string, wrapped: (Base: KeywordClass<unknown>) => KeywordClass<unknown>): void => {
      const Base = keywords.get(name);
      if (Base) keywords.replace(name, wrapped(Base));
    };
    wrap("type", () => NullableType);
    wrap("format", () => formatKeyword(this.#ajv));
    if (opts.multipleOfPrecision) wrap("multipleOf", () => multipleOfWithin(opts.multipleOfPrecision as number));
    for (const name of ["$ref", "$dynamicRef", "$recursiveRef"]) {
      wrap(name, (Base) => respelling(Base, (reference, site) => this.#respell(reference, site)));
    }
    for (const name of opts.$data ? this.#keywords.takingData() : []) {
      wrap(name, (Base) => leftToWalk(Base, isDataReference));
    }
    for (const name of this.#keywords.changed) keywords.replace(name, this.#classOf(this.#keywords.definition(name)));
  }

  #classOf(definition: AddedKeywordDefinition | undefined): KeywordClass<unknown> {
    if (!definition) return Reserved;
    if (!("macro" in definition) || "code" in definition) return WalkVerdict;
    const Macro = macroKeyword(this.#ajv, definition, () => this.#current?.env as SchemaEnv);
    return definition.$data && this.#ajv.opts.$data ? leftToWalk(Macro, isDataReference) : Macro;
  }
}
