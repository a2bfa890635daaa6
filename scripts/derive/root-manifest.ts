import { readManifest, readPackages, root } from "../workspace.js";
import { sortedByName, updateManifest } from "./files.js";

const fromRoot = (paths: unknown): unknown =>
  JSON.parse(JSON.stringify(paths).replaceAll(/"\.\/(dist\/|bin\/|package\.json"(?!:))/g, '"./packages/keywright/$1'));

/**
 * npm installs a git URL's root package, so the root stands in for `keywright`: it points into that package and
 * bundles the others, which no registry has. This derives those fields from the packages' own.
 */
export function deriveRootManifest(): void {
  const main = readManifest(`${root}/packages/keywright`);
  const others = readPackages()
    .map(({ manifest }) => manifest)
    .filter(({ name }) => name !== main.name);

  // npm does not install the dependencies of a bundled package.
  const bundled = Object.assign(
    {},
    ...others.map(({ dependencies }) => dependencies),
    ...others.map(({ name }) => ({ [name]: "*" })),
  );

  updateManifest(".", () => ({
    version: main.version,
    engines: main.engines,
    main: fromRoot(main.main),
    types: fromRoot(main.types),
    typesVersions: fromRoot(main.typesVersions),
    exports: fromRoot(main.exports),
    bin: fromRoot(main.bin),
    dependencies: sortedByName({ ...main.dependencies, ...bundled }),
    bundleDependencies: Object.keys(bundled).sort(),
  }));
}
