// The declarations of an entry point with a default export, which is also what `require` gives for it.
import { basename, join } from "node:path";
import { writeLines } from "./files.js";
import { fileOf, isLocal, readModule } from "./read-declarations.js";

/** @type {(file: string) => string[]} */
function exportedNames(file) {
  const { exported, exportsAllOf } = readModule(file);
  const inherited = exportsAllOf.flatMap((from) => {
    if (isLocal(from)) return exportedNames(fileOf(from, file));
    throw new Error(`${file} has a default export, so it must name what it exports from ${from}.`);
  });
  return [...new Set([...exported.map((name) => name.replace(/^\* as (\S+).*/, "$1")), ...inherited])];
}

/** @type {(file: string, exportedName: string) => boolean} */
function isClass(file, exportedName) {
  const { declarations, links, localNames } = readModule(file);
  const name = localNames.get(exportedName) ?? exportedName;
  const link = links.get(name);
  if (link) return isClass(fileOf(link.from, file), link.name);
  return declarations.some((declaration) => declaration.name === name && declaration.text.startsWith("class "));
}

/**
 * Only a class or a function can merge with the namespace that holds the other exports.
 * @type {(file: string, specifier: string) => string[]}
 */
function exportAssignment(file, specifier) {
  const names = exportedNames(file)
    .filter((name) => name !== "default")
    .join(", ");
  return [
    `import _default, { ${names} } from "${specifier}";`,
    isClass(file, "default")
      ? "declare class _exports extends _default {}"
      : "declare function _exports(...args: Parameters<typeof _default>): ReturnType<typeof _default>;",
    "declare namespace _exports {",
    `  export { _default as default, ${names} };`,
    "}",
    "export = _exports;",
  ];
}

/** @type {(dist: string, module: string) => void} */
export function declareDefaultExport(dist, module) {
  /** @type {(ending: string, ...lines: string[]) => void} */
  const write = (ending, ...lines) => writeLines(join(dist, module + ending), lines);
  const file = join(dist, `${module}.d.cts`);
  const specifier = `./${basename(module)}.cjs`;

  // An entry point that only passes on another package's has that one's declarations, for `import` and for `require`.
  const { exported, exportsAllOf, links } = readModule(file);
  const origin = links.get("default")?.from;
  if (origin && !isLocal(origin) && exported.length === 1 && exportsAllOf.join() === origin) {
    write(".d.ts", `export * from "${origin}";`, `export { default } from "${origin}";`);
    write(".require.d.cts", `import all = require("${origin}");`, "export = all;");
    return;
  }

  // To an ES module, the default export of CommonJS is the whole module, so it cannot be re-exported by name.
  write(
    ".d.ts",
    `import all = require("${specifier}");`,
    `export * from "${specifier}";`,
    "export default all.default;",
  );
  write(".require.d.cts", ...exportAssignment(file, specifier));
}
