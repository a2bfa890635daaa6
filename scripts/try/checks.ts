// What must work in a project once Keywright is installed in it.
import { join } from "node:path";
import { build } from "esbuild";
import { writeLines } from "../build/files.js";
import { tsc } from "../workspace.js";
import { hasScopedPackages, MODULE_TYPES, type Project } from "./project.js";
import { all, run } from "./run.js";

const NO_REQUIRE_ESM = "--no-experimental-require-module";

/** Paths of the programs that are installed once for all projects. */
export interface Tools {
  readonly oldTsc: string;
  readonly jest: string;
}

let configs = 0;

/** Each call is a program of its own, so that one kind of module cannot supply another's `declare module`. */
function compile({ folder }: Project, compiler: string, files: string[], options: object = {}): Promise<string> {
  const config = `tsconfig.${configs++}.json`;
  const shared = { target: "ES2022", module: "Node16", strict: true, declaration: true, skipDefaultLibCheck: true };
  const compilerOptions = { ...shared, types: [], ...options };
  writeLines(join(folder, config), [JSON.stringify({ compilerOptions, files })]);
  return run(folder, "node", compiler, "-p", config);
}

/** Compiles the programs, which the other checks need, and runs them and the command. */
export async function checkNode(project: Project): Promise<void> {
  const node = (...args: string[]): Promise<string> => run(project.folder, "node", ...args);
  await all(MODULE_TYPES.map((type) => compile(project, tsc, [`${type}/main.ts`], { module: "NodeNext" })));
  await all([
    ...MODULE_TYPES.flatMap((type) => [node(`${type}/main.js`), node(NO_REQUIRE_ESM, `${type}/main.js`)]),
    node("same-exports.mjs"),
    node(NO_REQUIRE_ESM, "same-exports.mjs", "--two-copies"),
    node("command.cjs"),
  ]);
}

export function checkTypes(project: Project, { oldTsc }: Tools): Promise<void> {
  const check = (compiler: string, file: string, options?: object): Promise<string> =>
    compile(project, compiler, [file], { outDir: `out/${configs}`, rootDir: ".", ...options });
  return all([
    ...MODULE_TYPES.map((type) => check(oldTsc, `${type}/main.ts`)),
    check(oldTsc, "commonjs/main.ts", { module: "CommonJS", moduleResolution: "Node10" }),
    check(tsc, "module/main.ts", { module: "Preserve", moduleResolution: "Bundler" }),
    ...[oldTsc, tsc].map((compiler) => check(compiler, "mixed.mts")),
    ...(hasScopedPackages(project) ? MODULE_TYPES.map((type) => check(tsc, `${type}/composed.ts`)) : []),
  ]);
}

export function checkJest({ folder }: Project, { jest }: Tools): Promise<void> {
  // The second run has the conditions of Jest's jsdom environment.
  const configs = [[], ["--testEnvironmentOptions", '{ "customExportConditions": ["browser"] }']];
  return all(configs.map((flags) => run(folder, "node", jest, "--cacheDirectory", join(folder, "cache"), ...flags)));
}

export function checkBundles({ folder }: Project): Promise<void> {
  async function bundleAndRun(entry: string, format: "esm" | "cjs"): Promise<void> {
    const outfile = join(folder, "bundles", `${entry}.${format === "esm" ? "mjs" : "cjs"}`);
    await build({ entryPoints: [join(folder, entry)], bundle: true, platform: "node", format, outfile });
    await run(folder, "node", outfile);
  }
  const entries = ["module/main.js", "commonjs/main.js", "same-exports.mjs"];
  return all(entries.flatMap((entry) => [bundleAndRun(entry, "esm"), bundleAndRun(entry, "cjs")]));
}

/** Needs `fastify` and Node's types in the project. */
export async function checkFastify(project: Project, { oldTsc }: Tools): Promise<void> {
  const programs = [...MODULE_TYPES.map((type) => `${type}/fastify.js`), "required.cjs"];
  const sources = programs.map((file) => file.replace(/js$/, "ts"));
  const checkOnly = { types: ["node"], noEmit: true, allowJs: true };
  await all([
    compile(project, tsc, sources, { types: ["node"] }),
    compile(project, tsc, ["checked.cjs"], checkOnly),
    compile(project, oldTsc, [...sources, "checked.cjs"], checkOnly),
  ]);
  const commands = [...programs, "checked.cjs"].flatMap((file) => [[file], [NO_REQUIRE_ESM, file]]);
  await all(commands.map((args) => run(project.folder, "node", ...args)));
}
