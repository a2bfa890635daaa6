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
  // The core brings its own `call`, `callAsync`, `promise`, `tapAsync` and `tapPromise`, so nothing is compiled.
  [/^\t(compile|_createCall|_resetCompilation|tapAsync|tapPromise)\([\s\S]+?^\t}$/gm, ""],
  [/^\t\tthis\.(_args|_?call|_?callAsync|_?promise|_x|_taps|_version) = [^;]+;/gm, ""],
  [/this\._resetCompilation\(\);/g, ""],
  // Shortcuts for hooks that are tapped thousands of times.
  [/this\.(\w+) = this\.\1;/g, ""],
  [/let onlyName = true;[\s\S]+?if \(onlyName && [^{]+/, "if (false) "],
  [
    /if \(typeof options === "string"\) {[\s\S]+?^\t\t} else/m,
    'if (typeof options === "string") options = { name: options };',
  ],
  [/if \(!\(typeof item\.before [^{]+/, "if (false) "],
  [/if \(i === n\)/, "if (false)"],
  [/if \((interceptors\.length|replacements\.size) === 0\) return \w+;/g, ""],
  [" && this.taps.length > 0", ""],
  [/this\.taps\[i\] === current \? i : /, ""],
  // A name in `before` means what a list of that name does.
  ['if (typeof before === "string") return before.trim() === name;', ""],
  ["const { before } = tap;", "const before = [tap.before].flat();"],
  [/if \(typeof before === "string"\) {[\s\S]+?^\t} else/m, 'if (typeof before === "string") before = [before];'],
  [/if \(Array\.isArray\(before\)\) {/, "{"],
  // One map of replaced taps for each hook does what a stack of them does.
  [/let replaced;[\s\S]+?const replacements = [^;]+;/, "const replacements = (this._replaced ??= new Map());"],
  [/try (\{[\s\S]+?\}) finally \{[^}]+\}/, "$1"],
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
