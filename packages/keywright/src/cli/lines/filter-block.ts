import type { EncodingFault } from "../../node/decode.js";
import { QuickJson } from "../read/quick-json.js";
import { type Block, decodeBlock } from "./blocks.js";
import type { LineFilter } from "./line-filter.js";

/** A line that the filter could not show to be valid. The caller must parse and validate it in full. */
export interface RemainingLine {
  /** Within its block, from 0. */
  readonly index: number;
  readonly text: string;
  readonly fault: EncodingFault | undefined;
}

export interface FilteredBlock {
  readonly lines: number;
  /** The number of records that the filter found valid. */
  readonly passed: number;
  readonly remaining: readonly RemainingLine[];
}

/** The hot loop for JSON Lines. Without a filter, every line that is not empty remains. */
export function filterBlock(block: Block, filter: LineFilter | undefined): FilteredBlock {
  const { text, faults } = decodeBlock(block);
  const reader = new QuickJson(text, filter?.exactParser, filter?.canRound);
  const remaining: RemainingLine[] = [];
  let lines = 0;
  let passed = 0;
  let nextFault = 0;

  function passes(start: number, end: number): boolean {
    if (!filter) return false;
    try {
      const value = reader.read(start, end);
      return value !== undefined && filter.passes(value, reader.exact);
    } catch {
      // The line remains, so the full check throws the same error and reports it.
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
      remaining.push({
        index: lines,
        text: text.slice(start, stop),
        fault: { ...fault, offset: fault.offset - start },
      });
    } else if (passes(start, stop)) passed++;
    else remaining.push({ index: lines, text: text.slice(start, stop), fault: undefined });
  }
  return { lines, passed, remaining };
}
