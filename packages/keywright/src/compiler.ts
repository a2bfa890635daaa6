import {
  type CompileOptions,
  type Compiler,
  type CompilerOptions,
  createCompiler as createBareCompiler,
  type DefaultDraft,
  type Infer,
  type InferValidator,
  type OnlyOptions,
  type Result,
  type SchemaInput,
  type Validator,
  type WordingOptions,
} from "@keywright/core";
import { formats } from "@keywright/formats";
import { messages } from "@keywright/messages";
import { builtInDrafts } from "./built-in-drafts.js";
import { toRegExp } from "./patterns/read-pattern.js";

type None = Record<never, never>;

const MESSAGES_OPTIONS = ["templates", "mask", "locale", "locales"];

/** The core refuses these options too, but cannot say where they belong. */
function refuseMessagesOptions(options: object): void {
  const name = Object.keys(options).find((name) => MESSAGES_OPTIONS.includes(name));
  if (name === undefined) return;
  throw new TypeError(`There is no option "${name}". It belongs to a plugin: plugins: [messages({ ${name} })].`);
}

/**
 * A compiler with drafts 4 to 2020-12, the formats and the messages, which translates patterns from other dialects. A
 * plugin replaces the built-in one of the same name.
 */
export function createCompiler<const Options extends CompilerOptions = None>(
  options?: OnlyOptions<Options, CompilerOptions>,
): Compiler<DefaultDraft<Options, "draft2020">>;
export function createCompiler(options: CompilerOptions = {}): Compiler {
  refuseMessagesOptions(options ?? {});
  // The spread reads own properties only, so nothing that was added to `Object.prototype` counts as an option.
  const { plugins = [], regExp = toRegExp } = { plugins: undefined, regExp: undefined, ...options };
  // The core throws the error for a `plugins` that is no array.
  if (!Array.isArray(plugins)) return createBareCompiler(options);
  const builtIn = [...builtInDrafts(), formats(), messages()].map(
    (plugin) => plugins.find((given) => given?.name === plugin.name) ?? plugin,
  );
  return createBareCompiler({ ...options, regExp, plugins: [...new Set([...builtIn, ...plugins])] });
}

type OneOffOptions = CompilerOptions & CompileOptions;
type OneCallOptions = OneOffOptions & Pick<WordingOptions, "context">;
type Data<S, Options> = Infer<S, DefaultDraft<Options, "draft2020">>;

// Each function has overloads like a compiler's. The unused parameter `_` keeps a call with one type argument, such as
// `compile<User>(…)`, away from those that infer the data's type, so that it reaches the last.

export function compile<const S extends SchemaInput, _, const Options extends OneOffOptions = None>(
  schema: S,
  options?: OnlyOptions<Options, OneOffOptions>,
): InferValidator<S, DefaultDraft<Options, "draft2020">>;
export function compile<T = unknown>(schema: SchemaInput, options?: OneOffOptions): Validator<T>;
export function compile(schema: SchemaInput, given?: OneOffOptions): Validator {
  const { baseUri, dialect, ...options } = { baseUri: undefined, dialect: undefined, ...given };
  return createCompiler(options).compile(schema, { baseUri, dialect });
}

/** Data that has the type already may still be invalid, so `false` must not narrow it to `never`. */
export function isValid<const S extends SchemaInput, _>(
  schema: S,
  data: NoInfer<Infer<S>>,
  options?: OneCallOptions,
): boolean;
export function isValid<const S extends SchemaInput, _, const Options extends OneCallOptions = None>(
  schema: S,
  data: unknown,
  options?: OnlyOptions<Options, OneCallOptions>,
): data is Data<S, Options>;
export function isValid<T = unknown>(schema: SchemaInput, data: unknown, options?: OneCallOptions): data is T;
export function isValid(schema: SchemaInput, data: unknown, given?: OneCallOptions): boolean {
  const { context, ...options } = { context: undefined, ...given };
  return compile(schema, options).isValid(data, { context });
}

export function validate<const S extends SchemaInput, _, const Options extends OneCallOptions = None>(
  schema: S,
  data: unknown,
  options?: OnlyOptions<Options, OneCallOptions>,
): Result<Data<S, Options>>;
export function validate<T = unknown>(schema: SchemaInput, data: unknown, options?: OneCallOptions): Result<T>;
export function validate(schema: SchemaInput, data: unknown, given?: OneCallOptions): Result {
  const { context, ...options } = { context: undefined, ...given };
  return compile(schema, options).validate(data, { context });
}
