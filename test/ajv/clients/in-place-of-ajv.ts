// Runs a program in a process where one package gets our class from `require("ajv")`, as with an override.
import { execFile } from "node:child_process";
import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { afterAll, beforeAll } from "vitest";
import { root } from "../../../scripts/workspace.js";

export const beside = (name) => fileURLToPath(new URL(name, import.meta.url));

/** The real folder of a package, as the one in the folder `from` sees it. */
export const folderOf = (name, from = root) =>
  realpathSync(dirname(createRequire(join(from, "package.json")).resolve(`${name}/package.json`)));

/** The file that `require("keywright/ajv")` loads, or one like it that is made from the source. */
async function commonJsEntry(folder) {
  if (import.meta.env.MODE === "built") return createRequire(import.meta.url).resolve("keywright/ajv");
  const outfile = join(folder, "ajv.cjs");
  const contents = 'const all = require("keywright/ajv"); module.exports = Object.assign(all.default, all);';
  await build({
    stdin: { contents, resolveDir: root },
    tsconfig: join(root, "tsconfig.json"),
    bundle: true,
    platform: "node",
    outfile,
  });
  return outfile;
}

/** Call it while collecting tests. `run` takes Node's arguments, and gives the exit status and the output. */
export function inPlaceOfAjv(client) {
  let folder: string;
  let entry: string;
  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), "keywright-"));
    entry = await commonJsEntry(folder);
  });
  afterAll(() => rmSync(folder, { recursive: true }));
  return {
    scratchFile: (name) => join(folder, name),
    run: (args) =>
      new Promise((resolve) => {
        const env = { ...process.env, AJV_CLIENT: client, AJV_REPLACEMENT: entry };
        const options = { cwd: root, env, timeout: 100_000 };
        execFile(process.execPath, ["--require", beside("redirect.cjs"), ...args], options, (error, stdout, stderr) =>
          resolve({ status: error ? (error.code ?? error.signal) : 0, stdout, stderr }),
        );
      }),
  };
}
