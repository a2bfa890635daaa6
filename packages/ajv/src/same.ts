import { equal, LimitError } from "@keywright/core";

const MAX_DEPTH = 10_000;

function tooDeep(): never {
  throw new LimitError("maxDepth", "The data is nested too deeply, or is circular.");
}

/** JSON equality. */
export const same = (a: unknown, b: unknown): boolean => equal(a, b, MAX_DEPTH, tooDeep);
