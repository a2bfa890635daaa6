import type { Reading } from "./document.js";
import { isRecord } from "./records.js";

/** `parseExactNumber`, which is loaded only when a text needs it. */
export type ExactParser = (literal: string) => unknown;

const SHORT = /^-?[\d.]{1,15}(?:[eE][-+]?(?:\d\d?|(\d+)))?$/;

/** Whether it may have overflowed or underflowed. */
export function isExtreme(number: number): boolean {
  return !(Math.abs(number) > 1e-300 && Math.abs(number) < 1e300);
}

/** Up to 15 digits survive a double, unless the exponent takes them to the end of its range. */
function isShort(literal: string): boolean {
  const match = SHORT.exec(literal);
  return match !== null && !(match[1] && isExtreme(Number(literal)));
}

/** Reads the numbers of one document, and remembers whether a double was too small for any. */
export class NumberReader {
  exact = false;

  /** Without `exactParser`, a number that may need it is rounded, and counts as exact. */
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
export async function withNumbers<T extends Reading | undefined>(
  read: (exactParser?: ExactParser) => T[],
): Promise<T[]> {
  if (loaded) return read(loaded);
  const readings = read();
  if (!readings.some((reading) => reading && "exact" in reading && reading.exact)) return readings;
  return read(await loadExactParser());
}

/** A copy with each exact number as the double that `JSON.parse` would have read. */
export function rounded(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(rounded);
  if (isRecord(value)) return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, rounded(member)]));
  return typeof value === "bigint" || (typeof value === "object" && value !== null) ? Number(String(value)) : value;
}
