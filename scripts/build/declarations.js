// Every type is declared once, as CommonJS, and an entry point's `.d.ts` re-exports its `.d.cts`. A program with files
// of both kinds then has one of each class, and its `declare module` blocks apply to both.
import { execFileSync } from "node:child_process";
import { appendFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { packages, root, tsc } from "../workspace.js";
import { declareDefaultExport } from "./default-export.js";
import { filesIn, withCommonJsImports, writeLines } from "./files.js";

/**
 * For the modules that the entry points reach. Checking them is the job of `pnpm typecheck`.
 * @param {string} out
 */
function emit(out) {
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
  writeFileSync(join(out, "tsconfig.json"), JSON.stringify(config));
  const flags = ["-p", out, "--rootDir", join(root, "packages"), "--outDir", out];
  execFileSync(process.execPath, [tsc, ...flags], { stdio: "inherit" });
}

/**
 * @param {import("../workspace.js").WorkspacePackage} workspacePackage
 * @param {string} emitted The folder of its declarations as ES modules.
 */
function writePackage({ directory, manifest, entries }, emitted) {
  const dist = join(directory, "dist");
  const augmenting = [];
  for (const file of filesIn(emitted, /\.d\.ts$/)) {
    const source = readFileSync(join(emitted, file), "utf8");
    writeLines(join(dist, file.replace(/ts$/, "cts")), [withCommonJsImports(source).trimEnd()]);
    if (/^declare module "@keywright\/core\/minimal"/m.test(source)) {
      augmenting.push(`./${file.replace(/d\.ts$/, "cjs")}`);
    }
  }

  // Declarations lose the imports that name no type, and with them the issue params that those modules declare.
  if ("@keywright/keywords" in manifest.dependencies) augmenting.push("@keywright/keywords");
  appendFileSync(join(dist, "index.d.cts"), augmenting.map((specifier) => `import "${specifier}";\n`).join(""));

  for (const { module, hasDefault } of entries) {
    if (hasDefault) declareDefaultExport(dist, module);
    else writeLines(join(dist, `${module}.d.ts`), [`export * from "./${basename(module)}.cjs";`]);
  }
}

export function writeDeclarations() {
  mkdirSync(join(root, ".cache"), { recursive: true });
  const out = mkdtempSync(join(root, ".cache", "types-"));
  try {
    emit(out);
    for (const one of packages) writePackage(one, join(out, one.folder, "src"));
  } finally {
    rmSync(out, { recursive: true });
  }
}
