import { isBuiltin } from "node:module";
import { posix } from "node:path";
import { parseSync } from "oxc-parser";

export interface Import {
  /** For a relative import, the file's path from packages/; otherwise the specifier. */
  readonly target: string;
  readonly kind: "type" | "static" | "dynamic";
}

/** Each source file's imports, by its path from packages/. */
export type Graph = ReadonlyMap<string, readonly Import[]>;

function importsOf(file: string, source: string): Import[] {
  const { program, module } = parseSync(file, source);
  const to = (specifier: string, kind: Import["kind"]): Import => ({
    target: specifier.startsWith(".") ? posix.join(file, "..", specifier.replace(/js$/, "ts")) : specifier,
    kind,
  });
  const declared = program.body.flatMap((node) => {
    if (!("source" in node) || !node.source) return [];
    // Only `import type` is erased; `import { type A }` still loads the module.
    return to(
      node.source.value,
      ("importKind" in node ? node.importKind : node.exportKind) === "type" ? "type" : "static",
    );
  });
  const dynamic = module.dynamicImports.flatMap(({ moduleRequest: { start, end } }) =>
    source[start] === '"' ? to(source.slice(start + 1, end - 1), "dynamic") : [],
  );
  return [...declared, ...dynamic];
}

export function graphOf(sources: Record<string, string>): Graph {
  return new Map(Object.entries(sources).map(([file, source]) => [file, importsOf(file, source)]));
}

/** The graph with each of the given specifiers replaced by its file. */
export function resolved(graph: Graph, files: Record<string, string>): Graph {
  const resolve = ({ target, kind }: Import): Import => ({ target: files[target] ?? target, kind });
  return new Map([...graph].map(([file, imports]) => [file, imports.map(resolve)]));
}

/** Cycles among the imports that exist at run time. */
export function cycles(graph: Graph): string[] {
  const found: string[] = [];
  const done = new Set<string>();
  const visit = (file: string, way: string[]): void => {
    if (way.includes(file)) found.push([...way.slice(way.indexOf(file)), file].join(" -> "));
    if (way.includes(file) || done.has(file)) return;
    for (const { target, kind } of graph.get(file) ?? []) if (kind !== "type") visit(target, [...way, file]);
    done.add(file);
  };
  for (const file of graph.keys()) visit(file, []);
  return found;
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
