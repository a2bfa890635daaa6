import {
  type CompileOptions,
  type Compiler,
  type CompilerOptions,
  createCompiler as createBareCompiler,
  type Result,
  type SchemaInput,
  type Validator,
} from "@keywright/core";
import { draft4 } from "@keywright/draft4";
import { draft6 } from "@keywright/draft6";
import { draft7 } from "@keywright/draft7";
import { draft2019 } from "@keywright/draft2019";
import { draft2020 } from "@keywright/draft2020";
import { formats } from "@keywright/formats";
import { messages } from "@keywright/messages";

/** A compiler with drafts 4 to 2020-12, the formats and the messages. A plugin of the same name takes a built-in one's place. */
export function createCompiler(options: CompilerOptions = {}): Compiler {
  const { plugins = [] } = options;
  // The core says what is wrong with it.
  if (!Array.isArray(plugins)) return createBareCompiler(options);
  const builtIn = [draft2020(), draft2019(), draft7(), draft6(), draft4(), formats(), messages()].map(
    (plugin) => plugins.find((given) => given?.name === plugin.name) ?? plugin,
  );
  return createBareCompiler({ ...options, plugins: [...new Set([...builtIn, ...plugins])] });
}

type OneOffOptions = CompilerOptions & CompileOptions;

export function compile<T = unknown>(schema: SchemaInput, { baseUri, ...options }: OneOffOptions = {}): Validator<T> {
  return createCompiler(options).compile<T>(schema, { baseUri });
}

export function isValid<T = unknown>(schema: SchemaInput, data: unknown, options?: OneOffOptions): data is T {
  return compile(schema, options).isValid(data);
}

export function validate<T = unknown>(schema: SchemaInput, data: unknown, options?: OneOffOptions): Result<T> {
  return compile<T>(schema, options).validate(data);
}
