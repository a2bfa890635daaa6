// What the scripts know of the packages. Plain JavaScript, like the build, which npm runs before anything is built.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/**
 * @typedef {object} Manifest
 * @property {string} name
 * @property {string} version
 * @property {Record<string, string | { types: string, default: string }>} exports
 * @property {Record<string, Record<string, string>>} [imports]
 * @property {Record<string, string>} dependencies
 * @property {Record<string, string>} [bin]
 */

export const root = fileURLToPath(new URL("..", import.meta.url));

/** @type {(directory: string) => Manifest} */
export const readManifest = (directory) => JSON.parse(readFileSync(join(directory, "package.json"), "utf8"));

export const readPackages = () =>
  readdirSync(join(root, "packages"), { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name: folder }) => {
      const directory = join(root, "packages", folder);
      const manifest = readManifest(directory);
      /** `module` is the path under src/ and dist/, without its extension. */
      const entries = Object.entries(manifest.exports).flatMap(([subpath, target]) =>
        typeof target === "string"
          ? []
          : { specifier: manifest.name + subpath.slice(1), module: target.default.replace(/^\.\/dist\/|\.js$/g, "") },
      );
      return { folder, directory, manifest, entries };
    });

export const packages = readPackages();

export const tsc = join(root, "node_modules/typescript/bin/tsc");
