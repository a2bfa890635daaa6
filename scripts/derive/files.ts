import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { writeGenerated } from "../generated.js";
import { type Manifest, readManifest, root } from "../workspace.js";

const COMMAND = "pnpm manifest";

/** Stops before a row of a table leads to imports of a file that nobody wrote. */
export function requireFile(path: string, table: string): void {
  if (existsSync(join(root, path))) return;
  console.error(`The table in ${table} needs ${path}, which does not exist.`);
  process.exit(1);
}

export function writeSource(path: string, table: string, lines: readonly string[]): void {
  writeGenerated(path, [`// Written by \`${COMMAND}\` from ${table}.`, ...lines, ""].join("\n"), COMMAND);
}

/** Replaces one part of a file whose other parts are edited directly. */
export function replacePart(path: string, part: RegExp, text: string): void {
  const before = readFileSync(join(root, path), "utf8");
  if (!part.test(before)) throw new Error(`Nothing in ${path} matches ${part}.`);
  const after = before.replace(part, () => text);
  writeGenerated(path, after, COMMAND);
}

/** `folder` is a path from the root, or `.` for the root. */
export function updateManifest(folder: string, change: (manifest: Manifest) => object): void {
  const manifest = readManifest(join(root, folder));
  const text = JSON.stringify({ ...manifest, ...change(manifest) }, null, 2);
  writeGenerated(join(folder, "package.json"), `${text}\n`, COMMAND);
}

export function sortedByName(dependencies: Record<string, string>): Record<string, string> {
  return Object.fromEntries(Object.entries(dependencies).sort(([a], [b]) => (a < b ? -1 : 1)));
}
