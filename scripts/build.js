// Builds each package into its dist/. With --no-types, only the JavaScript.
import { copyFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { writeCommonJs } from "./build/commonjs.js";
import { writeDeclarations } from "./build/declarations.js";
import { filesIn } from "./build/files.js";
import { inlineTapable } from "./inline-tapable.js";
import { internalNames } from "./internal-names.js";
import { packages, root } from "./workspace.js";

const withTypes = !process.argv.includes("--no-types");

/**
 * One file per entry point: Node loads that several times as fast as a file per module.
 * @param {import("./workspace.js").WorkspacePackage} workspacePackage
 */
function bundle({ directory, manifest, entries }) {
  const modules = [...entries.map(({ module }) => module), ...(manifest.bin ? ["cli"] : [])];
  const dist = join(directory, "dist");
  const names = internalNames[manifest.name];
  if (withTypes) rmSync(dist, { recursive: true, force: true });
  else for (const file of filesIn(dist, /\.c?js$/)) rmSync(join(dist, file), { force: true });
  copyFileSync(join(root, "LICENSE"), join(directory, "LICENSE"));
  return build({
    absWorkingDir: directory,
    entryPoints: modules.map((module) => `src/${module}.ts`),
    outbase: "src",
    outdir: "dist",
    bundle: true,
    splitting: true,
    packages: "external",
    // The conditions of a package's `imports` are for the user's Node or bundler to resolve.
    external: Object.keys(manifest.imports ?? {}),
    format: "esm",
    platform: "neutral",
    target: "es2022",
    tsconfig: join(root, "tsconfig.base.json"),
    // Inlines constants, which a bundler can no longer do once they are in another file.
    minifySyntax: true,
    define: { "Number.POSITIVE_INFINITY": "Infinity" },
    metafile: true,
    logLevel: "warning",
    mangleProps: names && new RegExp(`^(${names.join("|")})$`),
    plugins: "tapable" in manifest.dependencies ? [inlineTapable(directory)] : [],
  });
}

await Promise.all(packages.map(async (one) => writeCommonJs(one, (await bundle(one)).metafile)));
if (withTypes) writeDeclarations();
