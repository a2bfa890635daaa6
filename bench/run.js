// Bundles the benchmark and starts it. Packages stay external, so Node loads their built files and no loader runs.
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

await build({
  absWorkingDir: fileURLToPath(new URL(".", import.meta.url)),
  entryPoints: { main: "src/main.ts", worker: "src/worker/main.ts" },
  // As deep as fixtures/corpus/, so that the corpus is found from `import.meta.url` as it is for the tests.
  outdir: ".cache",
  bundle: true,
  packages: "external",
  format: "esm",
  platform: "node",
  target: "node20",
  // Without this, tsconfig's `paths` would put the packages' source in place of dist/.
  tsconfigRaw: {},
  logLevel: "warning",
});
await import("./.cache/main.js");
