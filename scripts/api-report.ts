// Writes api/<package>.txt from the built declarations: what each entry point exports, then every declaration that
// those exports reach, without comments. Where in the source a declaration stands does not show.
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { parseSync } from "oxc-parser";
import { writeGenerated } from "./generated.js";
import { packages } from "./workspace.js";

/** A name in another module. `*` is the whole module. */
interface Link {
  readonly from: string;
  readonly name: string;
}

interface Module {
  readonly declarations: { readonly name: string; readonly text: string }[];
  /** Imports and re-exports, by the name that they have here. */
  readonly links: Map<string, Link>;
  readonly imports: string[];
  readonly exported: string[];
  readonly exportsAllOf: string[];
  /** Its `declare module` blocks. */
  readonly augmentations: string[];
}

const isLocal = (specifier: string): boolean => specifier.startsWith(".");
const fileOf = (specifier: string, parent: string): string => join(dirname(parent), specifier.replace(/js$/, "d.ts"));
const nameOf = (node: { name: string } | { value: string }): string => ("name" in node ? node.name : node.value);

function readModule(file: string): Module {
  const source = readFileSync(file, "utf8").replace(/^ *\/\*\*[\s\S]*?\*\/\s*?\n|\/\*\*.*?\*\/ ?/gm, "");
  const module: Module = {
    declarations: [],
    links: new Map(),
    imports: [],
    exported: [],
    exportsAllOf: [],
    augmentations: [],
  };
  for (const statement of parseSync(file, source).program.body) {
    if ("source" in statement && statement.source) module.imports.push(statement.source.value);
    if (statement.type === "ImportDeclaration") {
      for (const specifier of statement.specifiers) {
        const name = specifier.type === "ImportSpecifier" ? nameOf(specifier.imported) : "*";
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
      }
    }
    const node = isExport ? statement.declaration : statement;
    if (!node) continue;
    const text = source.slice(node.start, node.end).replace(/^declare /, "");
    for (const { id } of node.type === "VariableDeclaration" ? node.declarations : "id" in node ? [node] : []) {
      if (id?.type !== "Identifier") module.augmentations.push(text);
      else module.declarations.push({ name: id.name, text });
      if (id?.type === "Identifier" && isExport) module.exported.push(id.name);
    }
  }
  return module;
}

class Report {
  /** The text of each declaration that was reached, after its name. */
  readonly declarations = new Set<string>();
  readonly #modules = new Map<string, Module>();
  readonly #visited = new Set<string>();

  /** The names that a module exports. */
  exportsOf(file: string): string[] {
    const { exported, exportsAllOf, links } = this.#module(file);
    for (const name of exported) this.#reach(file, name);
    const origin = (link?: Link): string => (link && !isLocal(link.from) ? ` from "${link.from}"` : "");
    return [
      ...exported.map((name) => name + origin(links.get(name))),
      ...exportsAllOf.flatMap((from) => (isLocal(from) ? this.exportsOf(fileOf(from, file)) : `* from "${from}"`)),
    ];
  }

  /** An augmentation takes effect whenever its file is loaded, so every imported file is read. */
  #module(file: string): Module {
    let module = this.#modules.get(file);
    if (!module) {
      module = readModule(file);
      this.#modules.set(file, module);
      for (const text of module.augmentations) this.#add(file, "", text);
      for (const from of module.imports) if (isLocal(from)) this.#module(fileOf(from, file));
    }
    return module;
  }

  #add(file: string, name: string, text: string): void {
    this.declarations.add(`${name} ${text}`);
    // Property names, parameter names and strings refer to nothing.
    for (const [, word] of text.matchAll(/"(?:\\.|[^"])*"|([\w$]+)(?![\w$]|\??:)/g)) if (word) this.#reach(file, word);
  }

  #reach(file: string, name: string): void {
    if (this.#visited.has(`${file} ${name}`)) return;
    this.#visited.add(`${file} ${name}`);
    const { declarations, links } = this.#module(file);
    // Overloads stay together, as their order matters.
    const texts = declarations.filter((declaration) => declaration.name === name).map(({ text }) => text);
    if (texts.length > 0) this.#add(file, name, texts.join("\n"));
    const link = links.get(name);
    if (!link || !isLocal(link.from)) return;
    if (link.name === "*") this.exportsOf(fileOf(link.from, file));
    else this.#reach(fileOf(link.from, file), link.name);
  }
}

for (const { folder, directory, entries } of packages) {
  const report = new Report();
  const lists = entries.map(({ specifier, module }) => {
    const names = [...new Set(report.exportsOf(join(directory, "dist", `${module}.d.ts`)))].sort();
    return [`"${specifier}" exports`, ...names].join("\n    ");
  });
  const declarations = [...report.declarations].sort().map((entry) => entry.slice(entry.indexOf(" ") + 1));
  writeGenerated(`api/${folder}.txt`, `${[...lists, ...declarations].join("\n\n")}\n`, "pnpm api");
}
