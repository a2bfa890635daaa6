// tapable is CommonJS and loads Node's `util`. As an ES module inside the core's build, its base class needs neither
// the bridge that Node loads for CommonJS nor the one that a bundler adds.
import { copyFileSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";

/** @type {[string | RegExp, string][]} */
const REPLACEMENTS = [
  ["module.exports = Hook;", "export default Hook;"],
  // Its two imports serve only the deprecated `context` option and an earlier error from `MultiHook`.
  ['const util = require("util");', ""],
  [/const deprecateContext = util\.deprecate\([^;]+;/, ""],
  [/if \(\s*typeof [^\n]+\.context\) !==[^;]+;\s*}/, ""],
  ['const { getUnsupportedReason } = require("./unsupportedTap");', ""],
  [/getUnsupportedReason\([^)]+\) === undefined/g, "true"],
  // The core overrides `compile`, and needs nothing that tapable's code generator does.
  ['throw new Error("Abstract: should be overridden");', ""],
  [/this\.compile\(\{[^}]+\}\)/, "this.compile({ type })"],
  [/^.*this\._(x|taps|version)\b.*;$/gm, ""],
  // Shortcuts for hooks that are tapped thousands of times.
  [/this\.(\w+) = this\.\1;/g, ""],
  [/let onlyName = true;[\s\S]+?if \(onlyName && [^{]+/, "if (false) "],
];

/**
 * @param {string} directory The package that depends on tapable. Its dist/ gets tapable's licence.
 * @returns {import("esbuild").Plugin}
 */
export function inlineTapable(directory) {
  const { resolve } = createRequire(join(directory, "package.json"));
  return {
    name: "inline-tapable",
    setup(build) {
      build.onResolve({ filter: /^tapable\/lib\/Hook\.js$/ }, ({ path }) => ({ path, namespace: "inlined" }));
      build.onLoad({ filter: /./, namespace: "inlined" }, ({ path }) => {
        let contents = readFileSync(resolve(path), "utf8");
        for (const [from, to] of REPLACEMENTS) {
          const replaced = contents.replace(from, to);
          if (replaced === contents) throw new Error(`${path} no longer has ${from}: adapt inline-tapable.js.`);
          contents = replaced;
        }
        return { contents };
      });
      build.onEnd(() => copyFileSync(resolve("tapable/LICENSE"), join(directory, "dist", "LICENSE-tapable")));
    },
  };
}
