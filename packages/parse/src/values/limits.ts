import { LimitError } from "@keywright/core/minimal";

declare module "@keywright/core/minimal" {
  interface Limits {
    /** Only a name for `LimitError.limit`: a parser's bound on the ways in which it converts one value. */
    readonly conversions?: never;
  }
}

export function tooDeep(maxDepth: number): never {
  throw new LimitError("maxDepth", `The data is nested too deeply, or is circular: limits.maxDepth is ${maxDepth}.`);
}

export function tooManyConversions(): never {
  throw new LimitError(
    "conversions",
    "The schema's conditions apply too many combinations of subschemas to one value.",
  );
}

export function defaultTooLarge(location: string, limit: number): never {
  const message = `The default at ${location} unfolds into too many values: limits.maxSubschemas is ${limit}.`;
  throw new LimitError("maxSubschemas", message);
}
