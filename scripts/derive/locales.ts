import { LOCALE_NAMES } from "../../packages/keywright/src/tables/locales.js";
import type { Manifest } from "../workspace.js";
import { requireFile, updateManifest, writeSource } from "./files.js";

const TABLE = "packages/keywright/src/tables/locales.ts";

function withLocales({ exports }: Manifest): Pick<Manifest, "exports"> {
  const others = Object.entries(exports).filter(([subpath]) => !/^\.\/(locales\/|package\.json$)/.test(subpath));
  const locales = LOCALE_NAMES.map((name) => [
    `./locales/${name}`,
    exports[`./locales/${name}`] ?? { default: `./dist/locales/${name}.js` },
  ]);
  return { exports: Object.fromEntries([...others, ...locales, ["./package.json", "./package.json"]]) };
}

/** Gives each locale an entry point in `@keywright/messages`, and one in `keywright` that re-exports it. */
export function deriveLocales(): void {
  for (const name of LOCALE_NAMES) {
    requireFile(`packages/messages/src/locales/${name}.ts`, TABLE);
    writeSource(`packages/keywright/src/locales/${name}.ts`, TABLE, [
      `export { ${name} } from "@keywright/messages/locales/${name}";`,
    ]);
  }
  updateManifest("packages/messages", withLocales);
  updateManifest("packages/keywright", withLocales);
}
