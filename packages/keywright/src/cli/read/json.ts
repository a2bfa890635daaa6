import { LossDetector } from "./loss.js";
import { withNumbers } from "./numbers.js";
import type { Path, Place, Reading, Source } from "./source.js";

/** `undefined` for a text of only comments. Most texts need `JSON.parse` alone, and no other parser is loaded. */
export async function readJson(source: Source, strict: boolean): Promise<Reading | undefined> {
  const { text } = source;
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    // The parser below reads comments, and says where a mistake is.
  }
  if (value === undefined || !new LossDetector(text).isLossless(value, 0, text.length)) {
    const { readJsonc } = await import("./jsonc.js");
    return (await withNumbers((exactNumber) => [readJsonc(source, strict, exactNumber)]))[0];
  }
  const locate = async (paths: readonly Path[]): Promise<Place[]> => (await import("./jsonc.js")).locate(text, paths);
  return { value, exact: false, offset: text.search(/\S/), locate };
}
