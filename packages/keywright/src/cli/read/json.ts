import type { Path, Place, Reading } from "./document.js";
import { loadedExactParser, withNumbers } from "./numbers.js";
import { QuickJson } from "./quick-json.js";
import type { Source } from "./source.js";

let jsonc: Promise<typeof import("./jsonc.js")> | undefined;

/** Even of a loaded module, `import()` takes longer than a line of JSON Lines may. */
function loadJsonc(): NonNullable<typeof jsonc> {
  jsonc ??= import("./jsonc.js");
  return jsonc;
}

/** `undefined` for a text of only comments. Most texts need `JSON.parse` alone, and no other parser is loaded. */
export async function readJson(source: Source, strict: boolean): Promise<Reading | undefined> {
  const { text } = source;
  const reader = new QuickJson(text, loadedExactParser());
  const value = reader.read(0, text.length);
  if (value === undefined) {
    const { readJsonc } = await loadJsonc();
    return (await withNumbers((exactParser) => [readJsonc(source, strict, exactParser)]))[0];
  }
  const locate = async (paths: readonly Path[]): Promise<Place[]> => (await loadJsonc()).locate(text, paths);
  return { value, exact: reader.exact, offset: text.search(/\S/), locate };
}
