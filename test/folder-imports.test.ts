import { readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { expect, it } from "vitest";
import { root } from "../scripts/workspace.js";

function sourcesUnder(folder: string): string[] {
  return readdirSync(join(root, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = `${folder}/${entry.name}`;
    if (entry.isDirectory()) return ["node_modules", ".cache"].includes(entry.name) ? [] : sourcesUnder(path);
    return /\.[cm]?[jt]s$/.test(path) ? [path] : [];
  });
}

/** Every relative path in quotes counts, since a file can also be run by its URL. Gives paths from the root. */
function pathsIn(file: string, source: string): string[] {
  return Array.from(source.matchAll(/["'`](\.\.?\/[^"'`\n]*)/g), ([, path]) => posix.join(file, "..", path));
}

it.each([
  ["test", "bench"],
  ["bench", "test"],
  ["fixtures", "test"],
  ["fixtures", "bench"],
])("%s/ imports nothing from %s/", (from, to) => {
  const references = sourcesUnder(from).flatMap((file) =>
    pathsIn(file, readFileSync(join(root, file), "utf8")).map((path) => ({ file, path })),
  );
  expect(references).not.toEqual([]);
  expect(references.filter(({ path }) => path.startsWith(`${to}/`))).toEqual([]);
});

it("imports and URLs are found", () => {
  const source = 'import "../test/a.js"; await import("./b.js"); new URL("../test/c.ts", import.meta.url);';
  expect(pathsIn("bench/main.ts", source)).toEqual(["test/a.js", "bench/b.js", "test/c.ts"]);
});
