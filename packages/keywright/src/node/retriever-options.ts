export interface RetrieverOptions {
  /** Turns a document's text into a schema. The default is `JSON.parse`. */
  readonly parse?: (text: string, uri: string) => unknown;
  /** The largest document, in bytes. The default is 16 MiB. */
  readonly maxBytes?: number;
}

const DEFAULT_MAX_BYTES = 16 * 1024 * 1024;

export function positiveOption(name: string, value: number | undefined, fallback: number): number {
  if (value === undefined) return fallback;
  if (typeof value !== "number" || !(value > 0)) throw new TypeError(`"${name}" must be a positive number.`);
  return value;
}

/** Checks the options that both retrievers take. An unknown one throws, so that a misspelt limit is not ignored. */
export function sharedOptions(
  options: RetrieverOptions,
  ownNames: readonly string[],
): { parse: RetrieverOptions["parse"]; maxBytes: number } {
  const known = [...ownNames, "maxBytes", "parse"];
  const unknown = Object.keys(options).find((name) => !known.includes(name));
  if (unknown !== undefined) {
    throw new TypeError(`There is no option ${JSON.stringify(unknown)}. There are: ${known.join(", ")}.`);
  }
  const { parse, maxBytes } = options;
  if (parse !== undefined && typeof parse !== "function") throw new TypeError('"parse" must be a function.');
  return { parse, maxBytes: positiveOption("maxBytes", maxBytes, DEFAULT_MAX_BYTES) };
}

export function tooLarge(maxBytes: number): Error {
  return new Error(`the document is larger than ${maxBytes} bytes (maxBytes)`);
}
