import { existsSync, mkdirSync, realpathSync, writeFileSync } from "node:fs";
import { dirname, relative, resolve, sep } from "node:path";
import { standalone } from "keywright/standalone";
import { describeError } from "../../node/system-error.js";
import type { Config } from "../options/config.js";
import type { CompileOptions } from "../options/options.js";
import { CommandError } from "../process/command-error.js";
import { compileDiagnostics } from "../schemas/compile-diagnostics.js";
import { Compilers } from "../schemas/compilers.js";
import { withReport } from "./run.js";

const DECLARATIONS = `/** Whether the data is valid against the schema that this module was compiled from. */
export declare function isValid(data: unknown): boolean;
/** The same, with a context for custom keywords and formats. */
export declare function isValid(data: unknown, options: { readonly context?: unknown }): boolean;
/** The same, as a guard for a type that the caller vouches for. */
export declare function isValid<T>(data: unknown): data is T;
`;

const ROUNDED = "has a number that a double cannot hold; the module rounds it, as JSON.parse does with its data";

/** The module imports custom keywords and formats from the config, by a path that survives moving both. */
function modulesFor(config: Config | undefined, out: string): Record<string, Config["namespace"]> {
  if (!config) return {};
  if (existsSync(out) && realpathSync(out) === realpathSync(config.path)) {
    throw new CommandError(`${out} is the config; write the module to another file`);
  }
  const segments = relative(dirname(resolve(out)), config.path).split(sep);
  const path = segments.map((segment) => segment.replace(/[%#?\\]/g, encodeURIComponent)).join("/");
  return { [segments[0] === ".." ? path : `./${path}`]: config.namespace };
}

function write(file: string, text: string): void {
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text);
  } catch (error) {
    throw new CommandError(`cannot write ${file}: ${describeError(error)}`);
  }
}

export async function compile(argument: string, options: CompileOptions): Promise<void> {
  const { out } = options;
  if (!/\.m?js$/.test(out)) throw new CommandError(`the output is an ES module, so ${out} must end in .js or .mjs`);
  const compilers = await Compilers.open({ ...options, roundNumbers: true });
  const modules = modulesFor(compilers.config, out);
  const uri = compilers.schemaFiles.addArgument(argument);

  await withReport({ output: "text" }, async (report) => {
    let source: string;
    try {
      source = standalone(await compilers.validator(uri, false), { modules });
    } catch (error) {
      for (const diagnostic of await compileDiagnostics(error, uri, compilers)) report.add(diagnostic);
      return;
    }
    write(out, source);
    write(out.replace(/\.(m?)js$/, ".d.$1ts"), DECLARATIONS);
    for (const { name, document } of compilers.schemaFiles.loaded) {
      if (document.exact) report.add({ severity: "warning", rule: "number", message: ROUNDED, file: name });
    }
  });
}
