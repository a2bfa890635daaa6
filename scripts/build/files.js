import { existsSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";

/**
 * The matching paths at any depth, from the folder and with forward slashes.
 * @type {(folder: string, pattern: RegExp) => string[]}
 */
export const filesIn = (folder, pattern) =>
  (existsSync(folder) ? readdirSync(folder, { recursive: true, encoding: "utf8" }) : [])
    .map((file) => file.replaceAll("\\", "/"))
    .filter((file) => pattern.test(file));

/** @type {(file: string, lines: string[]) => void} */
export function writeLines(file, lines) {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, `${lines.join("\n")}\n`);
}

/**
 * Points a module's relative imports at the `.cjs` files.
 * @type {(source: string) => string}
 */
export const withCommonJsImports = (source) =>
  source.replace(/((?:\bfrom |\bimport[ (]|^declare module )"\.\.?\/[^"]+)\.js"/gm, '$1.cjs"');
