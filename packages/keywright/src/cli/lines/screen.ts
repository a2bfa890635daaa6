import type { Fault } from "../../node/decode.js";
import type { ExactParser } from "../read/numbers.js";
import { QuickJson, type Tolerance } from "../read/quick-json.js";
import { type Block, decodeBlock } from "./blocks.js";

/** A line that needs a closer look. */
export interface Suspect {
  /** Within its block, from 0. */
  readonly index: number;
  readonly text: string;
  readonly fault: Fault | undefined;
}

export interface Screened {
  readonly lines: number;
  /** The number of records that are valid beyond doubt. */
  readonly passed: number;
  readonly suspects: readonly Suspect[];
}

/** The schema that a file's records are screened against. Plain data, so that it can go to another thread. */
export interface Criterion {
  readonly uri: string;
  /** The `$schema` that stands for it, where records choose their own. */
  readonly declared: string | undefined;
}

export interface Sieve {
  readonly exactParser: ExactParser;
  readonly tolerates: Tolerance | undefined;
  passes(value: unknown, exact: boolean): boolean;
}

/** The loop that nearly all of a dump's time goes to. Without a sieve, every line that is not empty is a suspect. */
export function screen(block: Block, sieve: Sieve | undefined): Screened {
  const { text, faults } = decodeBlock(block);
  const reader = new QuickJson(text, sieve?.exactParser, sieve?.tolerates);
  const suspects: Suspect[] = [];
  let lines = 0;
  let passed = 0;
  let nextFault = 0;

  function passes(start: number, end: number): boolean {
    if (!sieve) return false;
    try {
      const value = reader.read(start, end);
      return value !== undefined && sieve.passes(value, reader.exact);
    } catch {
      // The closer look meets the same error, and reports it.
      return false;
    }
  }

  for (let start = 0, end = 0; start < text.length; start = end + 1, lines++) {
    end = text.indexOf("\n", start);
    if (end < 0) end = text.length;
    const stop = text.charCodeAt(end - 1) === 0x0d ? end - 1 : end;
    if (stop <= start) continue;
    const fault = nextFault < faults.length ? faults[nextFault] : undefined;
    if (fault && fault.offset < end) {
      while ((faults[nextFault]?.offset ?? end) < end) nextFault++;
      suspects.push({ index: lines, text: text.slice(start, stop), fault: { ...fault, offset: fault.offset - start } });
    } else if (passes(start, stop)) passed++;
    else suspects.push({ index: lines, text: text.slice(start, stop), fault: undefined });
  }
  return { lines, passed, suspects };
}
