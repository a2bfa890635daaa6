import { readdirSync, readFileSync, rmSync } from "node:fs";
import { join, posix } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { packages, root } from "../scripts/workspace.js";
import {
  cycles,
  floorViolations,
  folderCycles,
  graphOf,
  nodeImports,
  resolved,
  strayArrows,
} from "./support/imports.js";
import { scratchFolder, typeCheck } from "./support/type-check.js";

const adapters = ["ajv", "fastify"];
const mayUse = (from, to) =>
  from === "keywright" ||
  (adapters.includes(from) && ![...adapters, "keywright"].includes(to)) ||
  (from !== "core" && to === "core") ||
  (from.startsWith("draft") && to === "keywords");

/** From the lowest up. */
const coreFloors = [
  ["json/"],
  ["api/"],
  ["registry/", "issues/"],
  ["documents/"],
  ["tree/"],
  ["run/"],
  ["compile/"],
  ["minimal.ts"],
  ["features/"],
  ["index.ts", "standalone.ts"],
];

const files = packages.flatMap(({ folder, directory }) =>
  readdirSync(join(directory, "src"), { recursive: true })
    .filter((file) => /(?<!\.test(-d)?)\.ts$/.test(file))
    .map((file) => `${folder}/src/${file.replaceAll("\\", "/")}`),
);
const pathOf = (file) => join(root, "packages", file);
const sources = Object.fromEntries(files.map((file) => [file, readFileSync(pathOf(file), "utf8")]));
const graph = graphOf(sources);
const entries = Object.fromEntries(
  packages.flatMap(({ folder, entries }) =>
    entries.map((entry) => [entry.specifier, `${folder}/src/${entry.module}.ts`]),
  ),
);
const portable = Object.values(entries).filter((file) => file !== entries["keywright/node"]);
/** Fastify's types bring in Node's. */
const typedWithoutNode = portable.filter((file) => !file.includes("fastify"));

// The files of one folder may refer to each other's types, as a keyword's scope and a subschema do.
test("there is no cycle among run-time imports", () => {
  expect(cycles(resolved(graph, entries))).toEqual([]);
});

test("there is no cycle between folders, even of types", () => {
  expect(folderCycles(resolved(graph, entries))).toEqual([]);
});

test("each floor of the core imports only from those below it", () => {
  expect(floorViolations(resolved(graph, entries), "core/src/", coreFloors)).toEqual([]);
});

test("nothing is cast to the core's SchemaNode", () => {
  // `[] as SchemaNode[]` only gives an empty list its type.
  const cast = /(?<!\[\] )\bas\s+(readonly\s+)?SchemaNode\b/;
  expect(files.filter((file) => cast.test(sources[file]))).toEqual([]);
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
  const output = typeCheck(folder, typedWithoutNode.map(pathOf), [
    "--types",
    "",
    "--lib",
    "ES2023,WebWorker",
    "--listFiles",
  ]);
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

test.each([
  'import type { A } from "../a/x.js";',
  'import { type A } from "../a/x.js";',
  'export type { A } from "../a/x.js";',
  'export * from "../a/x.js";',
  'type B = import("../a/x.js").A;',
  'declare module "../a/x.js" { interface A {} }',
  'const load = () => import("../a/x.js");',
])("a cycle between folders is found through %s", (source) => {
  const faulty = graphOf({
    "p/src/a/x.ts": "",
    "p/src/a/y.ts": 'import type { B } from "../b/x.js";',
    "p/src/b/x.ts": "",
    "p/src/b/y.ts": source,
  });
  expect(folderCycles(faulty)).toEqual([["p/src/a/y.ts -> p/src/b/x.ts", "p/src/b/y.ts -> p/src/a/x.ts"]]);
});

test.each([
  ["top-level files", "a", "b", 1],
  ["a top-level file and a folder", "a", "b/x", 1],
  ["nested folders", "f/a/x", "f/b/x", 1],
  ["a nested folder and a file beside it", "f/a", "f/b/x", 1],
  ["the files of one folder", "f/a", "f/b", 0],
])("types that refer to each other across %s", (_, first, second, count) => {
  const importOf = (to, from) => `import type { T } from "./${posix.relative(posix.dirname(from), to)}.js";`;
  const graph = graphOf({
    [`p/src/${first}.ts`]: importOf(second, first),
    [`p/src/${second}.ts`]: importOf(first, second),
  });
  expect(folderCycles(graph)).toHaveLength(count);
});

test("an import upwards or sideways is found, and so is a file on no floor", () => {
  const faulty = graphOf({
    "p/low/a.ts": 'import "./b.js"; import type { T } from "../top.js"; import "zod";',
    "p/left/a.ts": 'import "../low/a.js"; import "../right/a.js";',
    "p/new/a.ts": "",
  });
  expect(floorViolations(faulty, "p/", [["low/"], ["left/", "right/"], ["top.ts"]])).toEqual([
    "p/low/a.ts -> p/top.ts",
    "p/left/a.ts -> p/right/a.ts",
    "p/new/a.ts is on no floor",
  ]);
});
