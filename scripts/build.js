// Builds each package into its dist/. With --no-types, only the JavaScript.
import { execFileSync } from "node:child_process";
import {
  appendFileSync,
  copyFileSync,
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { inlineTapable } from "./inline-tapable.js";
import { internalNames } from "./internal-names.js";
import { packages, root, tsc } from "./workspace.js";

const withTypes = !process.argv.includes("--no-types");

/** @type {(folder: string, ending: string) => string[]} */
const filesIn = (folder, ending) =>
  existsSync(folder)
    ? readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((file) => file.endsWith(ending))
    : [];

/**
 * One file per entry point: Node loads that several times as fast as a file per module.
 * @param {(typeof packages)[number]} workspacePackage
 */
function bundle({ directory, manifest, entries }) {
  const modules = [...entries.map(({ module }) => module), ...(manifest.bin ? ["cli"] : [])];
  const dist = join(directory, "dist");
  const names = internalNames[manifest.name];
  if (withTypes) rmSync(dist, { recursive: true, force: true });
  else for (const file of filesIn(dist, ".js")) rmSync(join(dist, file), { force: true });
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
    logLevel: "warning",
    mangleProps: names && new RegExp(`^(${names.join("|")})$`),
    plugins: "tapable" in manifest.dependencies ? [inlineTapable(directory)] : [],
  });
}

/**
 * Declarations lose the imports that name no type, and with them the issue params that those modules declare.
 * @param {(typeof packages)[number]} workspacePackage
 */
function importAugmentations({ directory, manifest }) {
  const dist = join(directory, "dist");
  const specifiers = filesIn(dist, ".d.ts")
    .filter((file) => /^declare module "@keywright\/core\/minimal"/m.test(readFileSync(join(dist, file), "utf8")))
    .map((file) => `./${file.replaceAll("\\", "/").replace(/d\.ts$/, "js")}`);
  if ("@keywright/keywords" in manifest.dependencies) specifiers.push("@keywright/keywords");
  appendFileSync(join(dist, "index.d.ts"), specifiers.map((specifier) => `import "${specifier}";\n`).join(""));
}

/** For the modules that the entry points reach. Checking them is the job of `pnpm typecheck`. */
function writeDeclarations() {
  mkdirSync(join(root, ".cache"), { recursive: true });
  const out = mkdtempSync(join(root, ".cache", "types-"));
  const config = {
    extends: join(root, "tsconfig.json"),
    compilerOptions: {
      noEmit: false,
      noCheck: true,
      declaration: true,
      emitDeclarationOnly: true,
      stripInternal: true,
    },
    files: packages.flatMap(({ directory, entries }) => entries.map(({ module }) => `${directory}/src/${module}.ts`)),
    include: [],
  };
  try {
    writeFileSync(join(out, "tsconfig.json"), JSON.stringify(config));
    const flags = ["-p", out, "--rootDir", join(root, "packages"), "--outDir", out];
    execFileSync(process.execPath, [tsc, ...flags], { stdio: "inherit" });
    for (const { folder, directory } of packages) {
      cpSync(join(out, folder, "src"), join(directory, "dist"), { recursive: true });
    }
  } finally {
    rmSync(out, { recursive: true });
  }
}

await Promise.all(packages.map(bundle));
if (withTypes) {
  writeDeclarations();
  packages.forEach(importAugmentations);
}
