import { readPackages, type WorkspacePackage } from "../workspace.js";
import { updateManifest } from "./files.js";

type Entry = WorkspacePackage["entries"][number];

/** Bundlers read `module` and Node `module-sync`, for `import` and `require` alike, so both get the same copy. */
const conditions = ({ module }: Entry): Record<string, string> => ({
  module: `./dist/${module}.js`,
  "module-sync": `./dist/${module}.js`,
  require: `./dist/${module}.cjs`,
  default: `./dist/${module}.js`,
});

/** The file that `require` gets, without its extension. scripts/build/commonjs.js says why a default export has its own. */
const required = ({ module, hasDefault }: Entry): string => `./dist/${module}${hasDefault ? ".require" : ""}`;

function target(entry: Entry): object {
  const esm = `./dist/${entry.module}`;
  const types = { require: `${required(entry)}.d.cts`, default: `${esm}.d.ts` };
  if (entry.hasDefault) return { types, require: `${required(entry)}.cjs`, default: `${esm}.js` };
  return { types, ...conditions(entry) };
}

const unlessEmpty = <T>(rows: [string, T][]): Record<string, T> | undefined =>
  rows.length > 0 ? Object.fromEntries(rows) : undefined;

/** From the `default` target of each entry point, writes the rest of what a package is loaded by. */
export function deriveEntryPoints(): void {
  for (const { folder, entries } of readPackages()) {
    const main = entries.find(({ subpath }) => subpath === ".");
    if (!main) throw new Error(`packages/${folder} has no main entry point.`);
    const subpaths = unlessEmpty(
      entries.filter((entry) => entry !== main).map((entry) => [entry.subpath.slice(2), [`${required(entry)}.d.cts`]]),
    );
    updateManifest(`packages/${folder}`, ({ exports, imports = {} }) => ({
      // These three are for resolvers that do not read `exports`, such as TypeScript's `node10`.
      main: `${required(main)}.cjs`,
      types: `${required(main)}.d.cts`,
      typesVersions: subpaths && { "*": subpaths },
      exports: { ...exports, ...Object.fromEntries(entries.map((entry) => [entry.subpath, target(entry)])) },
      imports: unlessEmpty([
        ...Object.entries(imports).filter(([, { default: file }]) => !file?.startsWith("./dist/")),
        ...entries
          .filter(({ hasDefault }) => hasDefault)
          .map((entry): [string, Record<string, string>] => [`#${entry.module}`, conditions(entry)]),
      ]),
    }));
  }
}
