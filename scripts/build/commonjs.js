// Converts the built ES modules file by file, so that entry points share their chunks, and so their classes, in
// CommonJS too. esbuild itself splits only ES modules.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { transform } from "esbuild";
import { withCommonJsImports, writeLines } from "./files.js";

/**
 * What `require` gives for an entry point with a default export: that export, with all exports as its properties.
 * The package's `imports` lead it to the ES module where `require` can load one. Node's `"module.exports"` export would
 * do without this file, but esbuild ignores it, and the ES module would have to change its class on import.
 * @type {(module: string) => string[]}
 */
const requireFile = (module) => [
  '"use strict";',
  `const all = require("#${module}");`,
  "for (const [name, value] of Object.entries(all)) {",
  "  Object.defineProperty(all.default, name, { value, enumerable: true, writable: true, configurable: true });",
  "}",
  'module.exports = Object.defineProperty(all.default, "__esModule", { value: true, enumerable: false });',
];

/**
 * @param {import("../workspace.js").WorkspacePackage} workspacePackage
 * @param {import("esbuild").Metafile} metafile
 */
export async function writeCommonJs({ directory, entries }, { outputs }) {
  // Only what the entry points reach: the command stays an ES module.
  const files = new Set(entries.map(({ module }) => `dist/${module}.js`));
  for (const file of files) {
    for (const { path, external } of outputs[file]?.imports ?? []) if (!external) files.add(path);
  }

  const converted = Array.from(files, async (file) => {
    const { code } = await transform(withCommonJsImports(readFileSync(join(directory, file), "utf8")), {
      format: "cjs",
      // With this ending, a default import of CommonJS is its `module.exports`, as in Node.
      sourcefile: file.replace(/js$/, "mjs"),
      banner: '"use strict";',
      logLevel: "warning",
      logOverride: { "empty-import-meta": "error" },
    });
    writeLines(join(directory, file.replace(/js$/, "cjs")), [code.trimEnd()]);
  });
  await Promise.all(converted);

  for (const { module, hasDefault } of entries) {
    if (hasDefault) writeLines(join(directory, "dist", `${module}.require.cjs`), requireFile(module));
  }
}
