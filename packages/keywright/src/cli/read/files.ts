import { existsSync } from "node:fs";
import { isAbsolute, posix, relative, resolve, sep } from "node:path";

export const STDIN = "-";

export function displayName(file: string): string {
  return file === STDIN ? "<stdin>" : file;
}

export function isUrl(argument: string): boolean {
  return /^https?:\/\//i.test(argument);
}

/** A file that exists is never a pattern: `pages/[id].json` is a common name. */
function isPattern(argument: string): boolean {
  return /^!|[*?[{]|[+@!]\(/.test(argument) && !isUrl(argument) && !existsSync(argument);
}

/** Lets `*.json` and `*.{yml,yaml}` find `A.JSON` and `B.YML`. */
function withAnyCaseExtension(pattern: string): string {
  return pattern.replace(/\.(?:[a-z]+|\{[a-z,]+\})$/i, (extension) =>
    extension.replace(/[a-z]/gi, (letter) => `[${letter.toLowerCase()}${letter.toUpperCase()}]`),
  );
}

function withSlashes(path: string): string {
  return path.replaceAll(sep, "/");
}

/** The working directory, or the highest folder above it that a pattern reaches. */
function topOf(pattern: string): string {
  const segments = relative(".", pattern).split(sep);
  return resolve(...segments.filter((segment) => segment === ".."));
}

async function match(pattern: string, excluded: readonly string[]): Promise<string[]> {
  const { convertPathToPattern, glob } = await import("tinyglobby");
  // Match from the top folder. From the working directory, `../**` would miss the files below it, and the exclusion
  // `**/x` would not apply above it.
  const top = topOf(pattern);
  const topToCwd = convertPathToPattern(relative(top, "."));
  const fromTop = (given: string): string =>
    withAnyCaseExtension(isAbsolute(given) ? given : posix.join(topToCwd, given));
  const skipped = ["node_modules", ".git"].filter((folder) => !pattern.split("/").includes(folder));
  const files = await glob(fromTop(pattern), {
    cwd: top,
    dot: true,
    absolute: true,
    expandDirectories: false,
    ignore: [
      ...skipped.map((folder) => `**/${folder}/**`),
      ...excluded.map((given) => (given.startsWith("**/") ? withAnyCaseExtension(given) : fromTop(given))),
    ],
  });
  return (isAbsolute(pattern) ? files : files.map((file) => withSlashes(relative(".", file)))).sort();
}

/** The files that the arguments name, each once and in their order, and the globs that match none. */
export async function expandFiles(args: readonly string[]): Promise<{ files: string[]; unmatched: string[] }> {
  const exclusions = args.filter((argument) => argument.startsWith("!") && isPattern(argument));
  const excluded = exclusions.map((argument) => withSlashes(argument.slice(1)));
  const wanted = args.filter((argument) => !exclusions.includes(argument));
  const files = new Map<string, string>();
  const unmatched = wanted.length === 0 ? exclusions : [];
  for (const argument of wanted) {
    const found = isPattern(argument) ? await match(withSlashes(argument), excluded) : [argument];
    if (found.length === 0) unmatched.push(argument);
    for (const file of found) {
      const key = file === STDIN ? file : resolve(file);
      if (!files.has(key)) files.set(key, file);
    }
  }
  return { files: [...files.values()], unmatched };
}
