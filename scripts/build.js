// Builds each package into its dist/. Plain JavaScript, so that it runs before anything is built.
import { execFileSync } from "node:child_process";
import { cpSync, existsSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const root = fileURLToPath(new URL("..", import.meta.url));
const folders = readdirSync(join(root, "packages"));

/** One file per entry point: Node loads that several times as fast as a file per module. */
function bundle(folder) {
  const directory = join(root, "packages", folder);
  const manifest = JSON.parse(readFileSync(join(directory, "package.json"), "utf8"));
  const entries = Object.values(manifest.exports).flatMap(
    (target) => target.default?.slice("./dist/".length, -".js".length) ?? [],
  );
  if (manifest.bin) entries.push("cli");
  rmSync(join(directory, "dist"), { recursive: true, force: true });
  return build({
    absWorkingDir: directory,
    entryPoints: entries.map((entry) => `src/${entry}.ts`).filter((file) => existsSync(join(directory, file))),
    outbase: "src",
    outdir: "dist",
    bundle: true,
    splitting: true,
    packages: "external",
    format: "esm",
    platform: "neutral",
    target: "es2022",
    tsconfig: join(root, "tsconfig.base.json"),
    logLevel: "warning",
  });
}

function writeDeclarations() {
  const out = join(root, ".cache", `types-${process.pid}`);
  const tsc = join(dirname(createRequire(import.meta.url).resolve("typescript/package.json")), "bin", "tsc");
  const flags = ["--noEmit", "false", "--declaration", "--emitDeclarationOnly", "--noCheck", "--stripInternal"];
  execFileSync(process.execPath, [tsc, "-p", root, ...flags, "--rootDir", join(root, "packages"), "--outDir", out], {
    stdio: "inherit",
  });
  for (const folder of readdirSync(out)) {
    cpSync(join(out, folder, "src"), join(root, "packages", folder, "dist"), { recursive: true });
  }
  rmSync(out, { recursive: true });
}

await Promise.all(folders.map(bundle));
if (!process.argv.includes("--no-types")) writeDeclarations();
