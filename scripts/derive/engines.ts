import { existsSync, realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { subset } from "semver";
import { readManifest, readPackages } from "../workspace.js";
import { updateManifest } from "./files.js";

/** What Keywright's own code is tested on. */
const OWN_RANGE = ">=20.19.0";

function installed(name: string, dependent: string): string {
  const folders = createRequire(join(dependent, "package.json")).resolve.paths(`${name}/package.json`) ?? [];
  const directory = folders.map((folder) => join(folder, name)).find((path) => existsSync(path));
  if (!directory) throw new Error(`${dependent} lacks ${name}: run \`pnpm install\`.`);
  return realpathSync(directory);
}

/** Sets each package's `engines` to the narrowest range of Node among all that it depends on, at any depth. */
export function deriveEngines(): void {
  const packages = readPackages();
  const workspace = new Map(packages.map(({ manifest, directory }) => [manifest.name, directory]));

  for (const { folder, directory } of packages) {
    const ranges = [OWN_RANGE];
    const reached = new Set([directory]);
    for (const dependent of reached) {
      const { name, engines, dependencies = {} } = readManifest(dependent);
      if (engines?.node && !workspace.has(name)) ranges.push(engines.node);
      for (const other of Object.keys(dependencies)) reached.add(workspace.get(other) ?? installed(other, dependent));
    }
    const node = ranges.find((range) => ranges.every((other) => subset(range, other)));
    if (!node)
      throw new Error(`No range is within all the others for ${folder}. Narrow OWN_RANGE: ${ranges.join("; ")}`);
    updateManifest(`packages/${folder}`, () => ({ engines: { node } }));
  }
}
