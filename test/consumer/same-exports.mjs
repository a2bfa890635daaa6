// `require` gives every export that `import` does. With the argument `--two-copies` they may be equal but not the same.
import * as imported from "./imported.mjs";
import required from "./required-entries.cjs";

const kindOf = process.argv.includes("--two-copies") ? (value) => typeof value : (value) => value;

for (const [specifier, exports] of Object.entries(imported)) {
  const all = required[specifier];
  const wrong = Object.keys(exports).filter((name) => kindOf(all[name]) !== kindOf(exports[name]));
  if (wrong.length > 0) throw new Error(`require("${specifier}") differs from import in ${wrong}`);
  // Code from TypeScript and Babel takes `.default` only if `__esModule` is set.
  if ("default" in exports && !(all === all.default && all.__esModule)) {
    throw new Error(`require("${specifier}") is not its default export`);
  }
}
