// Checks the built packages as they would be published, then installs them in empty folders and uses them there:
// from their tarballs, from this checkout's last commit, and from the single tarball with npm and with pnpm.
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { writeLines } from "./build/files.js";
import { checkBundles, checkFastify, checkJest, checkNode, checkTypes, type Tools } from "./try/checks.js";
import { type Project, writeProject } from "./try/project.js";
import { all, run } from "./try/run.js";
import { packages, root, type WorkspacePackage } from "./workspace.js";

const scratch = mkdtempSync(join(tmpdir(), "keywright-"));
const { packageManager, devDependencies } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));

/** The oldest TypeScript that the manual promises. */
const OLD_TYPESCRIPT = "typescript@5.4";
const JEST = "jest@30";
const FASTIFY = ["fastify", "@types/node"].map((name) => `${name}@${devDependencies[name]}`);

type Installer = readonly [command: string, ...args: string[]];
const NPM: Installer = ["npm", "install", "--no-audit", "--no-fund"];
const PNPM: Installer = ["npx", "-y", packageManager, "add"];

async function pack({ directory }: WorkspacePackage): Promise<string> {
  const [{ filename, files }] = JSON.parse(
    await run(directory, "npm", "pack", "--json", "--pack-destination", scratch),
  );
  for (const wanted of ["LICENSE", "README.md"]) {
    if (!files.some(({ path }: { path: string }) => path === wanted)) throw new Error(`${filename} lacks ${wanted}`);
  }
  return join(scratch, filename);
}

async function lint(tarballs: readonly string[]): Promise<void> {
  await all([
    ...tarballs.map((tarball) => run(root, "node_modules/.bin/publint", "run", "--strict", tarball)),
    ...tarballs.map((tarball) => run(root, "node_modules/.bin/attw", "--profile", "strict", tarball)),
  ]);
  console.log(`ok: ${tarballs.length} packages pass publint and attw`);
}

async function installTools(): Promise<Tools> {
  const folder = join(scratch, "tools");
  writeLines(join(folder, "package.json"), ["{}"]);
  await run(folder, ...NPM, OLD_TYPESCRIPT, JEST);
  const modules = join(folder, "node_modules");
  return { oldTsc: join(modules, "typescript/bin/tsc"), jest: join(modules, "jest/bin/jest.js") };
}

/** With `tools`, it runs the slow checks too. */
async function tryInstall(
  way: string,
  installer: Installer,
  sources: readonly string[],
  specifiers: readonly string[],
  tools?: Tools,
): Promise<void> {
  const project: Project = { folder: join(scratch, way.replace(/\W+/g, "-")), specifiers };
  writeProject(project);
  await run(project.folder, ...installer, ...sources);
  if (existsSync(join(project.folder, "node_modules/fastify"))) throw new Error(`From ${way}, Fastify is installed.`);
  await checkNode(project);
  await checkBundles(project);
  console.log(`ok: from ${way}: import, require with and without require(esm), their types, esbuild and the command`);
  if (!tools) return;

  await all([checkTypes(project, tools), checkJest(project, tools)]);
  // Last, so that all of the above shows that nothing else needs Fastify.
  await run(project.folder, ...installer, ...FASTIFY);
  await checkFastify(project, tools);
  console.log(`ok: from ${way}: ${OLD_TYPESCRIPT} with node16 and node10, ${JEST} and Fastify`);
}

const every = packages.flatMap(({ entries }) => entries.map(({ specifier }) => specifier));
const unscoped = every.filter((specifier) => !specifier.startsWith("@"));
try {
  const [tools, single, ...tarballs] = await Promise.all([
    installTools(),
    run(root, "node", "scripts/tarball.js", join(scratch, "single")).then((output) => output.trim()),
    ...packages.map(pack),
  ]);
  await all([
    tryInstall("git", NPM, [`keywright@git+${pathToFileURL(root).href.replace(/\/$/, "")}`], unscoped, tools),
    tryInstall("tarballs", NPM, tarballs, every, tools),
    tryInstall("one tarball, npm --ignore-scripts", [...NPM, "--ignore-scripts"], [single], unscoped),
    tryInstall("one tarball, pnpm", PNPM, [single], unscoped),
    lint(tarballs),
  ]);
} finally {
  rmSync(scratch, { recursive: true });
}
