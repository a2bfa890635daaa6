import type { ReadResult } from "./document.js";
import { isRecord } from "./records.js";

/** `parseExactNumber`, which is loaded only when a text needs it. */
export type ExactParser = (literal: string) => unknown;

const SHORT = /^-?[\d.]{1,15}(?:[eE][-+]?(?:\d\d?|(\d+)))?$/;

/** Whether a parsed number is so large or so small that it may have overflowed or underflowed. */
export function isExtreme(number: number): boolean {
  return !(Math.abs(number) > 1e-300 && Math.abs(number) < 1e300);
}

/** Whether a double certainly holds the literal: it has at most 15 digits, and no extreme exponent. */
function isShort(literal: string): boolean {
  const match = SHORT.exec(literal);
  if (match === null) return false;
  const hasLongExponent = match[1] !== undefined;
  return !hasLongExponent || !isExtreme(Number(literal));
}

/** Reads the numbers of one document, and records in `exact` whether a double could not hold one of them. */
export class NumberReader {
  exact = false;

  /** Without `exactParser`, a number that may need it is rounded and sets `exact`, so the caller can read again. */
  constructor(private readonly exactParser: ExactParser | undefined) {}

  /** Takes JSON's decimal literals and the looser ones of YAML and TOML: `+1`, `.5`, `5.`, `007`, `1_000.0`. */
  read(literal: string): unknown {
    if (isShort(literal) || String(Number(literal)) === literal) return Number(literal);
    const json = literal
      .replaceAll("_", "")
      .replace(/^(?:\+|(-))?0*(?=\d)/, "$1")
      .replace(/^(?:\+|(-))?\./, "$10.")
      .replace(/\.(?!\d)/, "");
    if (isShort(json)) return Number(json);
    const value = this.exactParser?.(json);
    if (typeof value !== "number") this.exact = true;
    return value ?? Number(json);
  }
}

let loaded: ExactParser | undefined;

export function loadedExactParser(): ExactParser | undefined {
  return loaded;
}

export async function loadExactParser(): Promise<ExactParser> {
  loaded ??= (await import("keywright/exact")).parseExactNumber;
  return loaded;
}

/** Loads the code for exact numbers when a text first needs it, and then reads that text again. */
export async function readWithExactNumbers<T extends ReadResult | undefined>(
  read: (exactParser?: ExactParser) => T[],
): Promise<T[]> {
  if (loaded) return read(loaded);
  const results = read();
  if (!results.some((result) => result && "exact" in result && result.exact)) return results;
  return read(await loadExactParser());
}

/** A copy with each exact number as the double that `JSON.parse` would have read. */
export function rounded(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(rounded);
  if (isRecord(value)) return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, rounded(member)]));
  return typeof value === "bigint" || (typeof value === "object" && value !== null) ? Number(String(value)) : value;
}
