// What the scripts know of the packages. Plain JavaScript, like the build, which npm runs before anything is built.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/**
 * @typedef {object} Manifest
 * @property {string} name
 * @property {string} version
 * @property {Record<string, string | { default: string }>} exports
 * @property {Record<string, Record<string, string>>} [imports]
 * @property {Record<string, string>} dependencies
 * @property {Record<string, string>} [peerDependencies]
 * @property {Record<string, { optional: boolean }>} [peerDependenciesMeta]
 * @property {Record<string, string>} [bin]
 * @property {{ node?: string }} [engines]
 * @property {string[]} files
 * @property {string} main
 * @property {string} types
 * @property {Record<string, Record<string, string[]>>} [typesVersions]
 */

export const root = fileURLToPath(new URL("..", import.meta.url));

/** @type {(directory: string) => Manifest} */
export const readManifest = (directory) => JSON.parse(readFileSync(join(directory, "package.json"), "utf8"));

const DEFAULT_EXPORT = /^export (default |\{[^}]*\bdefault\s*[,}])/m;

export const readPackages = () =>
  readdirSync(join(root, "packages"), { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name: folder }) => {
      const directory = join(root, "packages", folder);
      const manifest = readManifest(directory);
      const entries = Object.entries(manifest.exports).flatMap(([subpath, target]) => {
        if (typeof target === "string") return [];
        /** The path under src/ and dist/, without its extension. */
        const module = target.default.replace(/^\.\/dist\/|\.js$/g, "");
        const hasDefault = DEFAULT_EXPORT.test(readFileSync(join(directory, "src", `${module}.ts`), "utf8"));
        return { subpath, specifier: manifest.name + subpath.slice(1), module, hasDefault };
      });
      return { folder, directory, manifest, entries };
    });

export const packages = readPackages();

/** @typedef {(typeof packages)[number]} WorkspacePackage */

export const tsc = join(root, "node_modules/typescript/bin/tsc");
