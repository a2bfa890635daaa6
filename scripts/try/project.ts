// A user's project: the programs of test/consumer, in a folder of their own.
import { cpSync } from "node:fs";
import { join } from "node:path";
import { writeLines } from "../build/files.js";
import { root } from "../workspace.js";

export interface Project {
  readonly folder: string;
  /** The entry points that the install gives. */
  readonly specifiers: readonly string[];
}

/** The folders that test/consumer/typescript is copied to, named by the `type` of their package.json. */
export const MODULE_TYPES = ["module", "commonjs"] as const;

export const hasScopedPackages = ({ specifiers }: Project): boolean => specifiers.includes("@keywright/core");

export function writeProject(project: Project): void {
  const { folder, specifiers } = project;
  const write = (file: string, lines: string[]): void => writeLines(join(folder, file), lines);
  write("package.json", ['{ "private": true }']);
  cpSync(join(root, "test/consumer"), folder, { recursive: true });
  cpSync(join(root, "examples"), join(folder, "examples"), { recursive: true });

  const imported = specifiers.map((specifier) => `export * as "${specifier}" from "${specifier}";`);
  const required = specifiers.map((specifier) => `exports["${specifier}"] = require("${specifier}");`);
  write("imported.mjs", imported);
  write("required-entries.cjs", required);

  // Only the plugin's entry points may need Fastify's types.
  const entries = specifiers
    .filter((specifier) => !specifier.endsWith("/fastify"))
    .map((specifier, index) => `import * as entry${index} from "${specifier}";\nentry${index} satisfies object;`);
  const programs = ["entries", "library", "subpaths", "ajv", ...(hasScopedPackages(project) ? ["composed"] : [])];
  const main = programs.map((name) => `import "./${name}.js";`);
  for (const type of MODULE_TYPES) {
    cpSync(join(folder, "typescript"), join(folder, type), { recursive: true });
    write(`${type}/package.json`, [JSON.stringify({ type })]);
    write(`${type}/entries.ts`, entries);
    write(`${type}/main.ts`, main);
  }
}
