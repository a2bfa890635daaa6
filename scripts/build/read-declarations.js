// Reads a built file of declarations: what it declares, imports and exports.
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { parseSync } from "oxc-parser";

/**
 * A name in another module. `*` is the whole module.
 * @typedef {{ from: string, name: string }} Link
 */

/**
 * @typedef {object} Module
 * @property {{ name: string, text: string }[]} declarations Without comments.
 * @property {Map<string, Link>} links Imports and re-exports, by the name that they have here.
 * @property {Map<string, string>} localNames The name that an export has inside the module.
 * @property {string[]} imports
 * @property {string[]} exported
 * @property {string[]} exportsAllOf
 * @property {string[]} augmentations Its `declare module` blocks.
 */

/** @type {(specifier: string) => boolean} */
export const isLocal = (specifier) => specifier.startsWith(".");

/** @type {(specifier: string, parent: string) => string} */
export const fileOf = (specifier, parent) => join(dirname(parent), specifier.replace(/cjs$/, "d.cts"));

/** @type {(node: { name: string } | { value: string }) => string} */
const nameOf = (node) => ("name" in node ? node.name : node.value);

/** @type {(file: string) => Module} */
export function readModule(file) {
  const source = readFileSync(file, "utf8").replace(/^ *\/\*\*[\s\S]*?\*\/\s*?\n|\/\*\*.*?\*\/ ?/gm, "");
  /** @type {Module} */
  const module = {
    declarations: [],
    links: new Map(),
    localNames: new Map(),
    imports: [],
    exported: [],
    exportsAllOf: [],
    augmentations: [],
  };
  for (const statement of parseSync(file, source, { sourceType: "module" }).program.body) {
    if ("source" in statement && statement.source) module.imports.push(statement.source.value);
    if (statement.type === "ImportDeclaration") {
      for (const specifier of statement.specifiers) {
        const unnamed = specifier.type === "ImportDefaultSpecifier" ? "default" : "*";
        const name = specifier.type === "ImportSpecifier" ? nameOf(specifier.imported) : unnamed;
        module.links.set(specifier.local.name, { from: statement.source.value, name });
      }
      continue;
    }
    if (statement.type === "ExportAllDeclaration") {
      if (statement.exported) module.exported.push(`* as ${nameOf(statement.exported)} from ${statement.source.raw}`);
      else module.exportsAllOf.push(statement.source.value);
      continue;
    }
    const isExport = statement.type === "ExportNamedDeclaration";
    for (const { exported, local } of isExport ? statement.specifiers : []) {
      module.exported.push(nameOf(exported));
      if (isExport && statement.source) {
        module.links.set(nameOf(exported), { from: statement.source.value, name: nameOf(local) });
      } else module.localNames.set(nameOf(exported), nameOf(local));
    }
    const isDefault = statement.type === "ExportDefaultDeclaration";
    const node = isExport || isDefault ? statement.declaration : statement;
    if (!node) continue;
    if (isDefault) {
      const id = "id" in node ? node.id : node;
      module.exported.push("default");
      if (id?.type === "Identifier") module.localNames.set("default", id.name);
    }
    const text = source.slice(node.start, node.end).replace(/^declare /, "");
    for (const { id } of node.type === "VariableDeclaration" ? node.declarations : "id" in node ? [node] : []) {
      if (id?.type !== "Identifier") module.augmentations.push(text);
      else module.declarations.push({ name: id.name, text });
      if (id?.type === "Identifier" && isExport) module.exported.push(id.name);
    }
  }
  return module;
}
