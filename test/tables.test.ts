// Holds the tables of locales and drafts to what they describe. `pnpm manifest --check` covers what is derived.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { createCompiler as createBareCompiler } from "@keywright/core";
import { describe, expect, test } from "vitest";
import { DEFAULT_DRAFT, DRAFTS } from "../packages/keywright/src/tables/drafts.js";
import { LOCALE_NAMES } from "../packages/keywright/src/tables/locales.js";
import { packages, root } from "../scripts/workspace.js";

const keywright = await import("keywright");

describe("the table in packages/keywright/src/tables/locales.ts", () => {
  test.each(["messages", "keywright"])("lists each file in packages/%s/src/locales", (folder) => {
    const files = readdirSync(join(root, "packages", folder, "src/locales")).filter((file) => !file.includes(".test"));
    expect(files.sort()).toEqual(LOCALE_NAMES.map((name) => `${name}.ts`).sort());
  });

  test.each(LOCALE_NAMES)("has %s, whose export and tag have that name", async (name) => {
    const specifier = `keywright/locales/${name}`;
    expect((await import(specifier))[name]?.tag).toBe(name);
  });
});

describe("the table in packages/keywright/src/tables/drafts.ts", () => {
  test("lists each packages/draft*", () => {
    const folders = packages.map(({ folder }) => folder).filter((folder) => folder.startsWith("draft"));
    expect(folders.sort()).toEqual(DRAFTS.map(({ plugin }) => plugin).sort());
  });

  test.each(DRAFTS)("has the name and the URI of the plugin $plugin", ({ plugin, uri }) => {
    expect(keywright[plugin]().name).toBe(plugin);
    expect(keywright[`${plugin}Dialect`].uri).toBe(uri);
    expect(createBareCompiler({ plugins: [keywright[plugin]()] }).dialects.map(({ uri }) => uri)).toEqual([uri]);
  });

  test("says which drafts are built in, and which is the default", () => {
    const compiler = keywright.createCompiler();
    const builtIn = DRAFTS.filter(({ builtIn }) => builtIn);
    expect(compiler.dialects.map(({ uri }) => uri).sort()).toEqual(builtIn.map(({ uri }) => uri).sort());
    expect(compiler.inspect({})[0].dialect.uri).toBe(DRAFTS.find(({ plugin }) => plugin === DEFAULT_DRAFT).uri);
  });

  // `@keywright/keywords` cannot import the table, since `keywright` depends on it.
  test.each(DRAFTS)("agrees with packages/keywords/src/infer/drafts.ts on $plugin", ({ plugin, uri }) => {
    const source = readFileSync(join(root, "packages/keywords/src/infer/drafts.ts"), "utf8");
    expect(source).toContain(`${plugin}: "${new URL(uri).pathname.slice(1, -"/schema".length)}";`);
  });

  // The core cannot import the table. It makes the plugin's name from the URI.
  test.each(DRAFTS)("agrees with missingDraft in packages/core/src/registry on $plugin", ({ plugin, uri }) => {
    const other = DRAFTS.find((draft) => draft.plugin !== plugin);
    const compiler = createBareCompiler({ plugins: [keywright[other.plugin]()] });
    expect(() => compiler.compile({ $schema: uri })).toThrow(`add ${plugin}() from @keywright/${plugin} `);
  });
});
