import { isBuiltin } from "node:module";
import { posix } from "node:path";
import { parseSync, Visitor } from "oxc-parser";

export interface Import {
  /** For a relative import, the file's path from packages/; otherwise the specifier. */
  readonly target: string;
  readonly kind: "type" | "static" | "dynamic";
}

/** Each source file's imports, by its path from packages/. */
export type Graph = ReadonlyMap<string, readonly Import[]>;

function importsOf(file: string, source: string): Import[] {
  const imports: Import[] = [];
  const add = (specifier: string, kind: Import["kind"]): void => {
    const target = specifier.startsWith(".") ? posix.join(file, "..", specifier.replace(/js$/, "ts")) : specifier;
    imports.push({ target, kind });
  };
  // Only `import type` is erased; `import { type A }` still loads the module.
  const addDeclared = (from: { value: string } | null, kind: string | null | undefined): void => {
    if (from) add(from.value, kind === "type" ? "type" : "static");
  };
  new Visitor({
    ImportDeclaration: (node) => addDeclared(node.source, node.importKind),
    ExportNamedDeclaration: (node) => addDeclared(node.source, node.exportKind),
    ExportAllDeclaration: (node) => addDeclared(node.source, node.exportKind),
    ImportExpression: ({ source }) => {
      if (source.type === "Literal") add(String(source.value), "dynamic");
    },
    TSImportType: ({ source }) => add(source.value, "type"),
    TSModuleDeclaration: ({ id }) => {
      if (id.type === "Literal") add(id.value, "type");
    },
  }).visit(parseSync(file, source).program);
  return imports;
}

export function graphOf(sources: Record<string, string>): Graph {
  return new Map(Object.entries(sources).map(([file, source]) => [file, importsOf(file, source)]));
}

/** The graph with each of the given specifiers replaced by its file. */
export function resolved(graph: Graph, files: Record<string, string>): Graph {
  const resolve = ({ target, kind }: Import): Import => ({ target: files[target] ?? target, kind });
  return new Map([...graph].map(([file, imports]) => [file, imports.map(resolve)]));
}

/** Each cycle ends with the node that it starts with. A graph with any cycle gives at least one. */
function findCycles(nodes: Iterable<string>, targetsOf: (node: string) => Iterable<string>): string[][] {
  const found: string[][] = [];
  const done = new Set<string>();
  const visit = (node: string, way: string[]): void => {
    if (way.includes(node)) found.push([...way.slice(way.indexOf(node)), node]);
    if (way.includes(node) || done.has(node)) return;
    for (const target of targetsOf(node)) visit(target, [...way, node]);
    done.add(node);
  };
  for (const node of nodes) visit(node, []);
  return found;
}

/** Cycles among the imports that exist at run time. */
export function cycles(graph: Graph): string[] {
  const loadedBy = (file: string): string[] =>
    (graph.get(file) ?? []).filter(({ kind }) => kind !== "type").map(({ target }) => target);
  return findCycles(graph.keys(), loadedBy).map((cycle) => cycle.join(" -> "));
}

/** Where two paths part: `a/b/c.ts` and `a/d.ts` give `a/b/` and `a/d.ts`. */
function siblingsOf(file: string, target: string): [string, string] {
  const [from, to] = [file.split(/(?<=\/)/), target.split(/(?<=\/)/)];
  const length = from.findIndex((part, index) => part !== to[index]) + 1;
  return [from.slice(0, length).join(""), to.slice(0, length).join("")];
}

/**
 * Cycles between sibling folders at any depth, type imports included, each as the imports that make it. A file beside
 * the folders counts as one of them. Only the files of one folder below `src` may form a cycle among themselves.
 */
export function folderCycles(graph: Graph): string[][] {
  /** From a sibling, to a sibling, to one import that joins them. */
  const arrows = new Map<string, Map<string, string>>();
  for (const [file, imports] of graph) {
    for (const { target } of imports.filter(({ target }) => graph.has(target) && target !== file)) {
      const [from, to] = siblingsOf(file, target);
      arrows.set(from, (arrows.get(from) ?? new Map()).set(to, `${file} -> ${target}`));
    }
  }
  const starts = [...arrows.keys()].filter((path) => path.endsWith("/") || /^[^/]+\/src\/[^/]+$/.test(path));
  // One search from each start, since an allowed cycle among files could hide one through a folder in a shared search.
  const found = new Map<string, string[]>();
  for (const start of starts) {
    const cycle = findCycles([start], (path) => arrows.get(path)?.keys() ?? []).find(([first]) => first === start);
    const imports = cycle?.slice(1).map((to, index) => arrows.get(cycle[index])?.get(to) ?? "");
    if (imports) found.set(imports.toSorted().join(), imports.toSorted());
  }
  return [...found.values()];
}

/**
 * Imports under `folder` that go to a higher floor, or to another part of the same floor, and files that are on no
 * floor. `floors` lists the folders and files of each, from the lowest up.
 */
export function floorViolations(graph: Graph, folder: string, floors: readonly (readonly string[])[]): string[] {
  const partOf = (file: string) => floors.flat().find((part) => file.startsWith(folder + part));
  const floorOf = (file: string) => floors.findIndex((parts) => parts.some((part) => part === partOf(file)));
  return [...graph].flatMap(([file, imports]) => {
    if (!file.startsWith(folder)) return [];
    if (floorOf(file) === -1) return `${file} is on no floor`;
    return imports
      .filter(({ target }) => partOf(target) !== partOf(file) && floorOf(target) >= floorOf(file))
      .map(({ target }) => `${file} -> ${target}`);
  });
}

/** Imports, of types too, that leave a package for one that it may not use, or other than by that package's name. */
export function strayArrows(graph: Graph, mayUse: (from: string, to: string) => boolean): string[] {
  return [...graph].flatMap(([file, imports]) => {
    const [from = ""] = file.split("/");
    const isStray = ({ target }: Import): boolean => {
      if (graph.has(target)) return !target.startsWith(`${from}/`);
      const to = /^(?:@keywright\/|(?=keywright(?:\/|$)))(\w+)/.exec(target)?.[1];
      return to !== undefined && to !== from && !mayUse(from, to);
    };
    return imports.filter(isStray).map(({ target }) => `${file} -> ${target}`);
  });
}

/** Imports of Node's modules by the files that `entries` lead to. */
export function nodeImports(graph: Graph, entries: readonly string[]): string[] {
  const reached = new Set(entries);
  const found: string[] = [];
  for (const file of reached) {
    for (const { target } of graph.get(file) ?? []) {
      if (isBuiltin(target)) found.push(`${file} -> ${target}`);
      else reached.add(target);
    }
  }
  return found;
}
