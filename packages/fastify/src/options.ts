import { type CompilerOptions, createCompiler, isObject, type Plugin, preview } from "@keywright/core";
import { draft7Dialect } from "@keywright/draft7";
import { formats } from "@keywright/formats";
import { type MessagesOptions, messages } from "@keywright/messages";
import { type Coerce, createParser, type ParserOptions } from "@keywright/parse";
import { coerceAsFastify } from "./schema/coerce.js";
import { drafts, nullable } from "./schema/dialects.js";
import { fastifyFormats } from "./schema/formats.js";

const COMPILER_OPTIONS = [
  "keywords",
  "formats",
  "plugins",
  "limits",
  "regExp",
  "defaultDialect",
  "unknownFormats",
] as const;
const PARSER_OPTIONS = ["coerce", "defaults", "removeUnknown", "emptyAsAbsent"] as const;
const OPTIONS: readonly string[] = [...COMPILER_OPTIONS, "messages", ...PARSER_OPTIONS];
/** Fastify hands these on to the plugin. */
const REGISTER_OPTIONS = ["prefix", "logLevel", "logSerializers"];

/** Each issue goes into the response, so a client must not be able to ask for many. */
const MAX_ERRORS = 20;

export interface KeywrightOptions extends Pick<CompilerOptions, (typeof COMPILER_OPTIONS)[number]> {
  /** The options of `messages()`. Template functions get the request as their context. */
  readonly messages?: MessagesOptions | undefined;
  /** Converts types by Fastify's rules, which is the default, or by those of a function. */
  readonly coerce?: ParserOptions["coerce"];
  /** Fills in defaults, unless it is `false`. */
  readonly defaults?: ParserOptions["defaults"];
  /** By default `"forbidden"`: drops the properties that `additionalProperties: false` would reject. */
  readonly removeUnknown?: ParserOptions["removeUnknown"];
  /** Treats `""` in a property as absent. Off by default. */
  readonly emptyAsAbsent?: ParserOptions["emptyAsAbsent"];
}

/** The options, checked and with their defaults. */
export interface Settings {
  readonly compiler: CompilerOptions;
  readonly parser: ParserOptions & { readonly coerce: Coerce | false };
  /** Whether a check may read the request. A parser does more work for a call that has a context. */
  readonly needsContext: boolean;
  /** Whether no option can make a plain schema fail to compile, or make it asynchronous. */
  readonly mayDefer: boolean;
}

function checkNames(given: unknown): void {
  if (!isObject(given)) throw new TypeError(`The options of keywright must be an object, not ${preview(given)}.`);
  const unknown = Object.keys(given).find((name) => !OPTIONS.includes(name) && !REGISTER_OPTIONS.includes(name));
  if (unknown !== undefined) {
    throw new TypeError(`keywright has no option ${preview(unknown)}. The options are ${OPTIONS.join(", ")}.`);
  }
}

/** A plugin of the user's takes the place of the built-in one of its name. */
function withBuiltIn(plugins: readonly Plugin[], wording: MessagesOptions | undefined): Plugin[] {
  const isGiven = (name: string): boolean => plugins.some((plugin) => plugin?.name === name);
  if (wording !== undefined && isGiven("messages")) {
    throw new TypeError('keywright takes the option "messages" or the plugin messages(), not both.');
  }
  const standardFormats = formats({ email: { minDomainSegments: 2 } });
  const builtIn = [...drafts(), nullable(), standardFormats, fastifyFormats(), messages(wording)];
  return [...builtIn.filter(({ name }) => !isGiven(name)), ...plugins];
}

export function readOptions(given: KeywrightOptions): Settings {
  checkNames(given);
  // Without a prototype, nothing that was added to `Object.prototype` counts as an option.
  const options: KeywrightOptions = Object.assign(Object.create(null), given);
  const { plugins = [], limits = {}, coerce = true, defaults = true, removeUnknown = "forbidden" } = options;
  const compiler: CompilerOptions = {
    ...Object.fromEntries(COMPILER_OPTIONS.map((name) => [name, options[name]])),
    // The core throws the errors for values of the wrong kind.
    plugins: Array.isArray(plugins) ? withBuiltIn(plugins, options.messages) : plugins,
    limits: isObject(limits) ? { ...limits, maxErrors: limits.maxErrors ?? MAX_ERRORS } : limits,
    defaultDialect: options.defaultDialect ?? draft7Dialect.uri,
    assertFormats: true,
  };
  const { emptyAsAbsent } = options;
  const parser = {
    coerce: coerce === true ? coerceAsFastify : coerce,
    defaults,
    removeUnknown,
    emptyAsAbsent,
    inPlace: true,
  };
  // A wrong option should fail the registration, and not be blamed on the first route.
  createParser(createCompiler(compiler).compile(true), parser);
  const needsContext = Boolean(options.keywords || options.formats || options.plugins);
  const mayDefer = !(needsContext || options.unknownFormats || options.limits || options.defaultDialect);
  return { compiler, parser, needsContext, mayDefer };
}
