import {
  type CompileOptions,
  type Compiler,
  type Introspection,
  introspect,
  isObject,
  own,
  type SchemaInput,
  type Validator,
} from "@keywright/core/minimal";
import { isLocation } from "../schema/location.js";
import { followLocation } from "./follow-location.js";
import { mistyped, nearMiss, slipError } from "./near-miss.js";
import { Outline, templateNamesIn } from "./outline.js";

/** `undefined` for a validator that another plugin has wrapped, or that comes from another copy of the core. */
function open(validator: Validator): Introspection | undefined {
  try {
    return introspect(validator);
  } catch {
    return undefined;
  }
}

/**
 * Refuses the keys of `templates` that are plainly slips.
 *
 * A key may be a name for `$template`, a custom keyword or a place in another schema, so only a compiled schema can
 * tell. One plugin may serve many compilers and schemas: once any of them has a use for a key, it is never refused.
 */
export class KeyCheck {
  readonly #templates: object;
  /** The keys for which no use is known yet. */
  readonly #unused: Set<string>;
  /** The keywords of every compiler so far. */
  readonly #keywords = new Set(["false"]);

  constructor(templates: object) {
    const named = templateNamesIn([templates]);
    this.#templates = templates;
    this.#unused = new Set(Object.keys(templates).filter((key) => own(templates, key) && !named.has(key)));
  }

  /** Checks the keys against each schema that the compiler compiles. */
  watch(compiler: Compiler): void {
    const { hooks, compile, compileAsync } = compiler;
    const learn = (names: readonly string[]): void => {
      for (const name of names) this.#keywords.add(name);
    };
    // After the `keywords` option.
    hooks.keywords.tap({ name: "messages", stage: Number.MAX_VALUE }, (keywords) => {
      learn(keywords.names());
      // The hook is fired only for the dialects in use, but a key may be for any that is plugged in.
      hooks.dialects.call({
        add: ({ vocabularies }) => learn(vocabularies.flatMap((vocabulary) => Object.keys(vocabulary.keywords))),
      });
    });
    // No hook is fired for a compiled schema.
    Object.assign(compiler, {
      compile: (schema: SchemaInput, options?: CompileOptions) => this.#check(compile.call(compiler, schema, options)),
      compileAsync: async (schema: SchemaInput, options?: CompileOptions) =>
        this.#check(await compileAsync.call(compiler, schema, options)),
    });
  }

  #check(validator: Validator): Validator {
    const unused = this.#unused;
    for (const key of unused) if (this.#keywords.has(key)) unused.delete(key);
    const introspection = unused.size > 0 && open(validator);
    if (!introspection) return validator;
    const outline = new Outline(introspection);
    const named = templateNamesIn(outline.schemas.values());
    for (const name of named) unused.delete(name);
    for (const key of unused) {
      const meant = isLocation(key) ? this.#checkLocation(key, outline) : this.#meantName(key, outline, named);
      // Beside the right spelling, the other one was written on purpose.
      if (meant === undefined || Object.hasOwn(this.#templates, meant)) continue;
      throw slipError(`the key ${JSON.stringify(key)} matches nothing`, meant);
    }
    return validator;
  }

  /**
   * The keyword that was meant by a name which is none. Any near miss counts if the schema has that keyword, and
   * otherwise only what nobody would write on purpose.
   */
  #meantKeyword(name: string, outline: Outline): string | undefined {
    return this.#keywords.has(name) ? undefined : (nearMiss(name, outline.keywords) ?? mistyped(name, this.#keywords));
  }

  #meantName(key: string, outline: Outline, named: ReadonlySet<string>): string | undefined {
    if (key.includes("/")) return this.#meantPointer(key, outline);
    const meant = this.#meantKeyword(key, outline) ?? nearMiss(key, named);
    // `$ref` and its like have no issues to word.
    return meant?.startsWith("$") ? undefined : meant;
  }

  /** The location that was meant by a pointer which does not start with "#/". */
  #meantPointer(key: string, outline: Outline): string | undefined {
    const location = key.replace(/^#?\/?/, "#/");
    const place = followLocation(location, outline, (name) => this.#keywords.has(name));
    if (place) return place.mended ?? location;
    return key.startsWith("/") && this.#keywords.has(key.split("/")[1] as string) ? location : undefined;
  }

  /** Returns the location that was meant, if the key is a slip. Throws for a slip in its entry. */
  #checkLocation(key: string, outline: Outline): string | undefined {
    if (/^#[^/]+\//.test(key)) return this.#meantPointer(key, outline);
    const place = followLocation(key, outline, (name) => this.#keywords.has(name));
    if (!place) return undefined;
    if (place.mended !== undefined) return place.mended;
    const entry = own(this.#templates, key);
    // The entry for a schema is a map by keyword, whereas that for a keyword is one by property.
    for (const name of place.isSchema && isObject(entry) ? Object.keys(entry) : []) {
      const meant = this.#meantKeyword(name, outline);
      if (meant === undefined || own(entry, meant) !== undefined) continue;
      throw slipError(`the entry ${JSON.stringify(key)} has the unknown keyword ${JSON.stringify(name)}`, meant);
    }
    this.#unused.delete(key);
    return undefined;
  }
}
