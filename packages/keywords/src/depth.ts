import { LimitError, type Limits } from "@keywright/core/minimal";

export function tooDeep({ maxDepth }: Limits): never {
  throw new LimitError("maxDepth", `The data is nested too deeply, or is circular: limits.maxDepth is ${maxDepth}.`);
}
