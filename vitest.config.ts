import { readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import { NODE_FLAGS } from "./test/support/node-flags.js";

const paths: Record<string, [string]> = JSON.parse(readFileSync(new URL("tsconfig.json", import.meta.url), "utf8"))
  .compilerOptions.paths;

/**
 * Tests import the packages by name and get their source, as the type checker does. With `--mode built` they get dist/,
 * which is what users run, and which Node loads without the test runner's slower modules.
 */
function aliases(built: boolean): { find: RegExp; replacement: string }[] {
  return Object.entries(paths).map(([name, [source]]) => {
    const file = built ? source.replace(/\/src\/(.*)\.ts$/, "/dist/$1.js") : source;
    return { find: new RegExp(`^${name}$`), replacement: fileURLToPath(new URL(file, import.meta.url)) };
  });
}

export default defineConfig(({ mode }) => ({
  resolve: { alias: aliases(mode === "built") },
  test: {
    server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
    globalSetup: "test/support/announce-corpus.ts",
    include: ["{packages,test,bench,examples}/**/*.test.ts"],
    // The files of a worker share their modules, so the packages are loaded and optimised once and not for each file.
    // A test must therefore undo what it does to a global, and cannot mock a module.
    isolate: false,
    // The default keeps a core for the main process, which is nearly idle. That is half of a machine with two.
    maxWorkers: "100%",
    maxConcurrency: availableParallelism(),
    execArgv: NODE_FLAGS,
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
}));
