// Packs the built `keywright` with the `@keywright` packages inside it, so that it installs without running a script.
// The argument is the folder to put it in; by default, the checkout.
import { execSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { packages, root } from "./workspace.js";

const names = new Set(packages.map(({ manifest }) => manifest.name));
const inner = [...names].filter((name) => name !== "keywright");
const allDependencies = Object.assign({}, ...packages.map(({ manifest }) => manifest.dependencies));

const destination = resolve(process.env.INIT_CWD ?? "", process.argv[2] ?? root);
const staging = mkdtempSync(join(tmpdir(), "keywright-"));
try {
  for (const { directory, manifest } of packages) {
    const isInner = inner.includes(manifest.name);
    const folder = isInner ? join(staging, "node_modules", manifest.name) : staging;
    for (const file of [...manifest.files, "LICENSE", "README.md"]) {
      cpSync(join(directory, file), join(folder, file), { recursive: true });
    }
    // Nobody installs the dependencies of a bundled package, so the outer one takes them over.
    const changes = isInner
      ? { dependencies: undefined, devDependencies: undefined }
      : { dependencies: allDependencies, bundleDependencies: inner };
    writeFileSync(join(folder, "package.json"), `${JSON.stringify({ ...manifest, ...changes }, null, 2)}\n`);
  }
  const [{ filename }] = JSON.parse(execSync("npm pack --json --loglevel error", { cwd: staging, encoding: "utf8" }));
  mkdirSync(destination, { recursive: true });
  cpSync(join(staging, filename), join(destination, filename));
  console.log(join(destination, filename));
} finally {
  rmSync(staging, { recursive: true });
}
