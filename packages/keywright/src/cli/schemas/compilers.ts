import type { Compiler, Plugin, Validator } from "@keywright/core";
import { type Locale, messages } from "@keywright/messages";
import { createCompiler, draft3 } from "keywright";
import { describeError } from "../../node/system-error.js";
import type { Config } from "../options/config.js";
import { loadLocale } from "../options/locales.js";
import type { SchemaOptions } from "../options/options.js";
import { CommandError } from "../process/command-error.js";
import type { SchemaFile } from "./parse-schema-file.js";
import { SchemaFiles, type SchemaTexts } from "./schema-files.js";

const MASK = "[REDACTED]";

export interface CompilerSettings extends SchemaOptions {
  readonly maxErrors?: number | undefined;
}

/** The plain compiler met a schema with a number that a double cannot hold. `use` then retries with the exact one. */
class NeedsExactError extends Error {}

/**
 * The validators of a run. There are two compilers, so that only a schema or a document with a number that a double
 * cannot hold pays for exact arithmetic.
 */
export class Compilers {
  readonly schemaFiles: SchemaFiles;
  readonly plain: Compiler;
  #exact: Promise<Compiler> | undefined;
  readonly #validators = new Map<string, Promise<Validator>>();

  private constructor(
    readonly options: CompilerSettings,
    readonly config: Config | undefined,
    readonly wording: { readonly locale?: Locale },
    preloaded: SchemaTexts | undefined,
  ) {
    this.schemaFiles = new SchemaFiles(options, preloaded);
    try {
      this.plain = this.#create(undefined);
      // Formats are registered on first use. Trigger that now, so that a bad one is reported against the config.
      if (config) this.plain.dialects[0]?.format("");
    } catch (error) {
      throw new CommandError(`${config ? `the config ${options.config} is wrong: ` : ""}${describeError(error)}`);
    }
  }

  static async open(options: CompilerSettings, preloaded?: SchemaTexts): Promise<Compilers> {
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
      if (!(error instanceof NeedsExactError || (error as Error | undefined)?.cause instanceof NeedsExactError))
        throw error;
    }
    this.#exact ??= import("keywright/exact").then(({ exactNumbers }) => this.#create(exactNumbers()));
    return work(await this.#exact);
  }

  async #compile(compiler: Compiler, uri: string): Promise<Validator> {
    if (/#./.test(uri) || this.#mayBeKnown(uri)) return compiler.compileAsync({ $ref: uri });
    // Compile the document directly: wrapping it would put an extra `$ref` at the start of every evaluation path.
    const baseUri = uri.replace(/#$/, "");
    return compiler.compileAsync(this.#schemaOf(await this.schemaFiles.load(baseUri), compiler === this.plain), {
      baseUri,
    });
  }

  /** Whether the compiler may have it without `retrieve`: a meta-schema, or one of the config's `schemas`. */
  #mayBeKnown(uri: string): boolean {
    return (
      !uri.startsWith("file:") &&
      (this.config?.settings.schemas !== undefined || /^https?:\/\/json-schema\.org\//.test(uri))
    );
  }

  #schemaOf({ document }: SchemaFile, plain: boolean): object | boolean {
    if (plain && document.exact && !this.options.roundNumbers) throw new NeedsExactError();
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
      retrieve: async (uri: string) => this.#schemaOf(await this.schemaFiles.load(uri), !exact),
    });
  }
}
