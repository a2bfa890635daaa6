// Checks the built packages as they would be published, then installs them in empty folders and uses them there:
// from the tarballs, and from this checkout's last commit.
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { packages, root, tsc } from "./workspace.js";

const scratch = mkdtempSync(join(tmpdir(), "keywright-"));
/** The oldest TypeScript that the manual promises. */
const OLD_TYPESCRIPT = "typescript@5.4";

// A user's shell has none of the variables with which pnpm points a script at the workspace.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(NODE_PATH|npm_(package|lifecycle|command)|pnpm_config)/.test(name),
  ),
);

function run(cwd: string, command: string, ...args: string[]): string {
  try {
    return execFileSync(command, args, { cwd, env, encoding: "utf8", stdio: "pipe" });
  } catch (error) {
    const { stdout = "", stderr = "" } = error as { stdout?: string; stderr?: string };
    throw new Error(`${[command, ...args].join(" ")} failed in ${cwd}\n${stdout}${stderr}`);
  }
}

function pack({ directory, manifest }: (typeof packages)[number]): string {
  const [{ filename, files }] = JSON.parse(run(directory, "npm", "pack", "--json", "--pack-destination", scratch));
  for (const wanted of ["LICENSE", "README.md"]) {
    if (!files.some(({ path }: { path: string }) => path === wanted)) throw new Error(`${filename} lacks ${wanted}`);
  }
  const tarball = join(scratch, filename);
  run(root, "node_modules/.bin/publint", "run", "--strict", tarball);
  run(root, "node_modules/.bin/attw", "--profile", "esm-only", tarball);
  console.log(`ok: ${manifest.name} passes publint and attw`);
  return tarball;
}

function tryInstall(way: string, sources: string[], specifiers: string[]): string {
  const folder = join(scratch, way);
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), '{ "private": true, "type": "module" }');
  run(folder, "npm", "install", "--no-audit", "--no-fund", ...sources, OLD_TYPESCRIPT);

  cpSync(join(root, "test/consumer"), folder, { recursive: true });
  cpSync(join(root, "examples"), join(folder, "examples"), { recursive: true });
  const each = (line: (specifier: string, index: number) => string): string => specifiers.map(line).join("\n");
  writeFileSync(
    join(folder, "entries.ts"),
    each((specifier, index) => `export * as entry${index} from "${specifier}";`),
  );
  writeFileSync(
    join(folder, "entries.cjs"),
    each((specifier) => `require("${specifier}");`),
  );

  run(folder, "node", "node_modules/typescript/bin/tsc", "--noEmit");
  run(folder, "node", tsc);
  for (const file of ["entries.js", "entries.cjs", "library.js", "command.cjs"]) run(folder, "node", file);
  console.log(`ok: from ${way}, the library with its types, require() and the command work`);
  return folder;
}

const specifiers = packages.flatMap(({ entries }) => entries.map(({ specifier }) => specifier));
try {
  run(tryInstall("tarballs", packages.map(pack), specifiers), "node", tsc, "-p", "tsconfig.composed.json");
  const main = specifiers.filter((specifier) => !specifier.startsWith("@"));
  tryInstall("git", [`keywright@git+${pathToFileURL(root).href.replace(/\/$/, "")}`], main);
} finally {
  rmSync(scratch, { recursive: true });
}
