import type { Compiler, Plugin, Validator, WordingOptions } from "@keywright/core";
import { messages } from "@keywright/messages";
import { createCompiler, draft3 } from "keywright";
import { describeError } from "../../node/system-error.js";
import type { Config } from "../options/config.js";
import { loadLocale } from "../options/locales.js";
import type { SchemaOptions } from "../options/options.js";
import { Failure } from "../process/command-error.js";
import type { SchemaFile } from "./file.js";
import { Library, type Snapshot } from "./library.js";

const MASK = "[REDACTED]";

export interface CompilerSettings extends SchemaOptions {
  readonly maxErrors?: number | undefined;
}

/** A schema has a number that only the exact compiler understands. */
class NeedsExact extends Error {}

/**
 * The validators of a run. There are two compilers, so that only a schema or a document with a number that a double
 * cannot hold pays for exact arithmetic.
 */
export class Compilers {
  readonly library: Library;
  readonly plain: Compiler;
  #exact: Promise<Compiler> | undefined;
  readonly #validators = new Map<string, Promise<Validator>>();

  private constructor(
    private readonly options: CompilerSettings,
    readonly config: Config | undefined,
    readonly wording: WordingOptions,
    preloaded: Snapshot | undefined,
  ) {
    this.library = new Library(options, preloaded);
    try {
      this.plain = this.#create(undefined);
      // Formats are registered on first use. A wrong one must not be blamed on the first schema.
      if (config) this.plain.dialects[0]?.format("");
    } catch (error) {
      throw new Failure(`${config ? `the config ${options.config} is wrong: ` : ""}${describeError(error)}`);
    }
  }

  static async open(options: CompilerSettings, preloaded?: Snapshot): Promise<Compilers> {
    const config =
      options.config === undefined
        ? undefined
        : await (await import("../options/config.js")).loadConfig(options.config);
    const wording = options.locale ? { locale: await loadLocale(options.locale) } : {};
    return new Compilers(options, config, wording, preloaded);
  }

  /** Rejects with what the compiler threw. `exact` says that the data needs exact numbers. */
  compile(uri: string, exact: boolean): Promise<Validator> {
    return this.use(exact, (compiler) => this.#compile(compiler, uri));
  }

  /** Like `compile`, but once for each schema. */
  validator(uri: string, exact: boolean): Promise<Validator> {
    const key = `${exact} ${uri}`;
    let validator = this.#validators.get(key);
    if (!validator) {
      validator = this.compile(uri, exact);
      this.#validators.set(key, validator);
    }
    return validator;
  }

  /** Runs `work` with the plain compiler if that will do, and otherwise with the exact one. */
  async use<T>(exact: boolean, work: (compiler: Compiler) => T | Promise<T>): Promise<T> {
    try {
      if (!exact) return await work(this.plain);
    } catch (error) {
      if (!(error instanceof NeedsExact || (error as Error | undefined)?.cause instanceof NeedsExact)) throw error;
    }
    this.#exact ??= import("keywright/exact").then(({ exactNumbers }) => this.#create(exactNumbers()));
    return work(await this.#exact);
  }

  async #compile(compiler: Compiler, uri: string): Promise<Validator> {
    if (/#./.test(uri) || this.#mayBeKnown(uri)) return compiler.compileAsync({ $ref: uri });
    // Compiled itself, so that no evaluation path starts with a `$ref` that nobody wrote.
    const baseUri = uri.replace(/#$/, "");
    return compiler.compileAsync(this.#schemaOf(await this.library.load(baseUri), compiler === this.plain), {
      baseUri,
    });
  }

  /** The compiler needs no `retrieve` for a meta-schema, or for one of the config's `schemas`. */
  #mayBeKnown(uri: string): boolean {
    return (
      !uri.startsWith("file:") &&
      (this.config?.settings.schemas !== undefined || /^https?:\/\/json-schema\.org\//.test(uri))
    );
  }

  #schemaOf({ document }: SchemaFile, plain: boolean): object | boolean {
    if (plain && document.exact && !this.options.roundNumbers) throw new NeedsExact();
    return document.value as object | boolean;
  }

  #create(exact: Plugin | undefined): Compiler {
    const { draft, assertFormats = true, mask, maxErrors } = this.options;
    const { templates, limits, plugins: given = [], ...settings } = this.config?.settings ?? {};
    const own = exact ? [draft3(), exact] : [draft3()];
    if (mask || templates || this.wording.locale) {
      own.push(messages({ ...this.wording, templates, mask: mask ? MASK : undefined }));
    }
    return createCompiler({
      ...settings,
      plugins: [...given.filter(({ name }) => !own.some((plugin) => plugin.name === name)), ...own],
      defaultDialect: draft,
      assertFormats,
      limits: { ...(maxErrors && { maxErrors }), ...limits },
      retrieve: async (uri: string) => this.#schemaOf(await this.library.load(uri), !exact),
    });
  }
}
