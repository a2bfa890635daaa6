import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { formatWithOptions } from "node:util";

export interface Example {
  /** The page's path from the project's root. */
  readonly page: string;
  /** The line of the opening fence. */
  readonly line: number;
  /** The code, after as many empty lines as keep the page's line numbers. */
  readonly code: string;
}

/** The lines of output of each `console.log`, by the line that it stands on. */
export type Output = Record<string, string[]>;

const LOG = "console.log(";
const BLOCK = /^( *)(`{3,})(\S*).*\n([\s\S]*?)^\1\2$/gm;

function pagesUnder(root: string, folder: string): string[] {
  return readdirSync(join(root, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = `${folder}/${entry.name}`;
    if (entry.isDirectory()) return ["node_modules", "dist"].includes(entry.name) ? [] : pagesUnder(root, path);
    return path.endsWith(".md") ? [path] : [];
  });
}

export function examplesIn(page: string, text: string): Example[] {
  return [...text.matchAll(BLOCK)].flatMap(({ 1: indent, 3: language, 4: body = "", index }) => {
    if (language !== "ts" && language !== "typescript") return [];
    const line = text.slice(0, index).split("\n").length;
    return [{ page, line, code: "\n".repeat(line) + body.replace(new RegExp(`^${indent}`, "gm"), "") }];
  });
}

export function findExamples(root: string): Example[] {
  const readmes = readdirSync(join(root, "packages")).map((folder) => `packages/${folder}/README.md`);
  return ["README.md", "CONTRIBUTING.md", ...pagesUnder(root, "docs"), ...readmes]
    .filter((page) => existsSync(join(root, page)))
    .flatMap((page) => examplesIn(page, readFileSync(join(root, page), "utf8")));
}

/** Each `// => text` is one line of the output of the last `console.log` before it. */
export function expectedOutput(code: string): Output {
  const output: Output = {};
  let place = "before any console.log";
  for (const [index, line] of code.split("\n").entries()) {
    if (line.includes(LOG)) place = `line ${index + 1}`;
    const expected = /(?:^|\s)\/\/ =>(?: (.*))?$/.exec(line);
    if (expected) output[place] = [...(output[place] ?? []), expected[1] ?? ""];
  }
  return output;
}

/** The code as a module that exports `printed`: the place and the arguments of each call of `console.log`. */
export function recording(code: string): string {
  const lines = code.split("\n").map((line, index) => line.replaceAll(LOG, `$record("line ${index + 1}")(`));
  const recorder =
    "export const printed = []; const $record = (at) => (...args) => void printed.push([at, $show(args)]);";
  return `import { show as $show } from ${JSON.stringify(import.meta.url)}; ${recorder}${lines.join("\n")}`;
}

/**
 * As `console.log` prints, but without breaking long lines.
 * @public The recording modules import it.
 */
export function show(args: unknown[]): string {
  return formatWithOptions({ breakLength: Number.POSITIVE_INFINITY, compact: true }, ...args);
}

/** What was printed at the places that `expected` speaks of. */
export function actualOutput(printed: readonly [place: string, text: string][], expected: Output): Output {
  const linesAt = (place: string) => printed.flatMap(([at, text]) => (at === place ? text.split("\n") : []));
  return Object.fromEntries(Object.keys(expected).map((place) => [place, linesAt(place)]));
}
