import { literal } from "../generate/syntax.js";

/** How far into an exported object a value is looked for: `config.keywords.name` and a little more. */
const MAX_DEPTH = 5;

type Path = readonly [specifier: string, exported: string, ...keys: string[]];

/** Finds values, by their identity, in the modules that the caller named. */
export class Imports {
  /** The import statements for all that was found. */
  statements = "";
  readonly #paths = new Map<unknown, Path>();
  readonly #names = new Map<string, string>();

  constructor(modules: { readonly [specifier: string]: object }) {
    let found = Object.entries(modules).flatMap(([specifier, namespace]) =>
      Object.entries(namespace).map(([name, value]): [unknown, Path] => [value, [specifier, name]]),
    );
    for (let depth = 0; depth < MAX_DEPTH; depth++) {
      found = found.flatMap(([value, path]) => {
        if (Object(value) !== value || this.#paths.has(value)) return [];
        this.#paths.set(value, path);
        const isData = Array.isArray(value) || [Object.prototype, null].includes(Object.getPrototypeOf(value));
        const members = isData ? Object.entries(Object.getOwnPropertyDescriptors(value)) : [];
        return members.map(([key, member]): [unknown, Path] => [member.value, [...path, key]]);
      });
    }
  }

  /** An expression for the value, if some module has it. */
  find(value: unknown): string | undefined {
    const path = this.#paths.get(value);
    if (!path) return undefined;
    const [specifier, exported, ...keys] = path;
    const id = JSON.stringify([specifier, exported]);
    let name = this.#names.get(id);
    if (!name) {
      name = `imported${this.#names.size}`;
      this.#names.set(id, name);
      const binding = /^[A-Za-z_$][\w$]*$/.test(exported) ? exported : literal(exported);
      this.statements += `import { ${binding} as ${name} } from ${literal(specifier)};\n`;
    }
    return name + keys.map((key) => `[${literal(key)}]`).join("");
  }
}
