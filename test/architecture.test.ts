import { readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { packages, root } from "../scripts/workspace.js";
import { cycles, graphOf, nodeImports, resolved, strayArrows } from "./support/imports.js";
import { scratchFolder, typeCheck } from "./support/type-check.js";

const mayUse = (from, to) =>
  from === "keywright" || (from !== "core" && to === "core") || (from.startsWith("draft") && to === "keywords");

const files = packages.flatMap(({ folder, directory }) =>
  readdirSync(join(directory, "src"), { recursive: true })
    .filter((file) => /(?<!\.test(-d)?)\.ts$/.test(file))
    .map((file) => `${folder}/src/${file.replaceAll("\\", "/")}`),
);
const pathOf = (file) => join(root, "packages", file);
const graph = graphOf(Object.fromEntries(files.map((file) => [file, readFileSync(pathOf(file), "utf8")])));
const entries = Object.fromEntries(
  packages.flatMap(({ folder, entries }) =>
    entries.map((entry) => [entry.specifier, `${folder}/src/${entry.module}.ts`]),
  ),
);
const portable = Object.values(entries).filter((file) => file !== entries["keywright/node"]);

// Types may refer to each other in a circle, as a keyword's scope and a subschema do.
test("there is no cycle among run-time imports", () => {
  expect(cycles(resolved(graph, entries))).toEqual([]);
});

test("arrows between packages point one way", () => {
  expect(strayArrows(graph, mayUse)).toEqual([]);
  const declared = packages.flatMap(({ folder, manifest }) =>
    packages.filter((other) => other.manifest.name in manifest.dependencies).map((other) => [folder, other.folder]),
  );
  expect(declared.filter(([from, to]) => !mayUse(from, to))).toEqual([]);
});

test("only keywright/node and the command line import Node's modules", () => {
  expect(nodeImports(resolved(graph, entries), portable)).toEqual([]);
});

test("the rest type-checks without Node's globals", () => {
  const folder = scratchFolder();
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const output = typeCheck(folder, portable.map(pathOf), ["--types", "", "--lib", "ES2023,WebWorker", "--listFiles"]);
  expect(output).not.toMatch(/error TS|@types\/node/);
});

test("each kind of fault is found", () => {
  const faulty = graphOf({
    "core/src/a.ts":
      'import "./b.js"; import type { T } from "@keywright/draft7"; import { compile } from "keywright";',
    "core/src/b.ts": 'export * from "./a.js"; import type { T } from "./c.js"; await import("fs");',
    "core/src/c.ts": 'import { b } from "./b.js";',
    "formats/src/a.ts": 'import "../../core/src/c.js"; import "@keywright/core";',
  });
  expect(cycles(faulty)).toEqual(["core/src/a.ts -> core/src/b.ts -> core/src/a.ts"]);
  expect(strayArrows(faulty, mayUse)).toEqual([
    "core/src/a.ts -> @keywright/draft7",
    "core/src/a.ts -> keywright",
    "formats/src/a.ts -> core/src/c.ts",
  ]);
  expect(nodeImports(faulty, ["formats/src/a.ts"])).toEqual(["core/src/b.ts -> fs"]);
});
