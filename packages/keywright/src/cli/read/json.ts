import type { DataPath, ReadResult, TextPlace } from "./document.js";
import { loadedExactParser, readWithExactNumbers } from "./numbers.js";
import { QuickJson } from "./quick-json.js";
import type { SourceText } from "./source-text.js";

// Cached, because even for a loaded module `import()` is too slow to call once per line of JSON Lines.
let jsonc: Promise<typeof import("./jsonc.js")> | undefined;
let locator: Promise<typeof import("./locate-json.js")> | undefined;

/** `undefined` for a text of only comments. Most texts need `JSON.parse` alone, and no other parser is loaded. */
export async function readJson(source: SourceText, strict: boolean): Promise<ReadResult | undefined> {
  const { text } = source;
  const reader = new QuickJson(text, loadedExactParser());
  const value = reader.read(0, text.length);
  if (value === undefined) {
    jsonc ??= import("./jsonc.js");
    const { readJsonc } = await jsonc;
    return (await readWithExactNumbers((exactParser) => [readJsonc(source, strict, exactParser)]))[0];
  }
  const locate = async (paths: readonly DataPath[]): Promise<TextPlace[]> => {
    locator ??= import("./locate-json.js");
    return (await locator).locateInJson(text, paths);
  };
  return { value, exact: reader.exact, offset: text.search(/\S/), locate };
}
