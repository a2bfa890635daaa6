// Writes api/<package>.txt from the built declarations: what each entry point exports, then every declaration that
// those exports reach, without comments. Where in the source a declaration stands does not show.
import { join } from "node:path";
import { fileOf, isLocal, type Link, type Module, readModule } from "./build/read-declarations.js";
import { writeGenerated } from "./generated.js";
import { packages } from "./workspace.js";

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
    const { declarations, links, localNames } = this.#module(file);
    this.#reach(file, localNames.get(name) ?? name);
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
    const names = [...new Set(report.exportsOf(join(directory, "dist", `${module}.d.cts`)))].sort();
    return [`"${specifier}" exports`, ...names].join("\n    ");
  });
  const declarations = [...report.declarations].sort().map((entry) => entry.slice(entry.indexOf(" ") + 1));
  writeGenerated(`api/${folder}.txt`, `${[...lists, ...declarations].join("\n\n")}\n`, "pnpm api");
}
