// npm installs a git URL's root package, so the root stands in for `keywright`: it points into that package and
// bundles the others, which no registry has. This derives those fields from the packages' own.
import { writeGenerated } from "./generated.js";
import { packages, readManifest, root } from "./workspace.js";

const main = readManifest(`${root}/packages/keywright`);
const others = packages.map(({ manifest }) => manifest).filter(({ name }) => name !== main.name);

const fromRoot = (paths: unknown): unknown =>
  JSON.parse(JSON.stringify(paths).replaceAll(':"./', ':"./packages/keywright/'));

// npm does not install the dependencies of a bundled package.
const bundled = Object.assign(
  {},
  ...others.map(({ dependencies }) => dependencies),
  ...others.map(({ name }) => ({ [name]: "*" })),
);
const dependencies = Object.entries({ ...main.dependencies, ...bundled }).sort(([a], [b]) => (a < b ? -1 : 1));

const manifest = {
  ...readManifest(root),
  version: main.version,
  exports: fromRoot(main.exports),
  bin: fromRoot(main.bin),
  dependencies: Object.fromEntries(dependencies),
  bundleDependencies: Object.keys(bundled).sort(),
};
writeGenerated("package.json", `${JSON.stringify(manifest, null, 2)}\n`, "pnpm manifest");
