import { DEFAULT_DRAFT, DRAFTS } from "../../packages/keywright/src/tables/drafts.js";
import { replacePart, requireFile, sortedByName, updateManifest, writeSource } from "./files.js";

const TABLE = "packages/keywright/src/tables/drafts.ts";

/** Makes `keywright` depend on each draft and re-export it, and plugs in those that are built in. */
export function deriveDrafts(): void {
  const all = DRAFTS.map(({ plugin }) => plugin);
  for (const plugin of all) requireFile(`packages/${plugin}/package.json`, TABLE);

  // All packages have one version.
  updateManifest("packages/keywright", ({ dependencies, version }) => {
    const others = Object.entries(dependencies).filter(([name]) => !name.startsWith("@keywright/draft"));
    const drafts = all.map((plugin) => [`@keywright/${plugin}`, `^${version}`]);
    return { dependencies: sortedByName(Object.fromEntries([...others, ...drafts])) };
  });

  // These stay in the entry point. In any other file, esbuild would copy the exports at run time, which no user's
  // bundler could tree-shake.
  const reExports = all.map((plugin) => `export * from "@keywright/${plugin}";\n`).join("");
  replacePart("packages/keywright/src/index.ts", /(export \* from "@keywright\/draft\w+";\n)+/, reExports);

  const builtIn = DRAFTS.filter(({ builtIn }) => builtIn).map(({ plugin }) => plugin);
  const defaultFirst = new Set([DEFAULT_DRAFT, ...builtIn.toReversed()]);
  writeSource("packages/keywright/src/built-in-drafts.ts", TABLE, [
    'import type { Plugin } from "@keywright/core";',
    ...builtIn.map((plugin) => `import { ${plugin} } from "@keywright/${plugin}";`),
    "",
    "/** The first is the draft of a schema without `$schema`. */",
    "export function builtInDrafts(): Plugin[] {",
    `  return [${Array.from(defaultFirst, (plugin) => `${plugin}()`).join(", ")}];`,
    "}",
  ]);
}
