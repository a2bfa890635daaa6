export interface Limits {
  /** How deep evaluation may go into the data. */
  readonly maxDepth: number;
  /** How many issues a result lists. */
  readonly maxErrors: number;
  /** How deeply subschemas may nest in one document. */
  readonly maxSchemaDepth: number;
  /** How many subschemas one compilation may hold. */
  readonly maxSubschemas: number;
  /** How many documents one compilation may ask `retrieve` for. */
  readonly maxDocuments: number;
  /** How many units, annotations and issues (each as four) `evaluate` may record; a tenth where its work repeats. */
  readonly maxOutputUnits: number;
}

export const defaultLimits: Limits = {
  maxDepth: 1000,
  maxErrors: 1000,
  maxSchemaDepth: 1000,
  maxSubschemas: 500_000,
  maxDocuments: 500,
  maxOutputUnits: 600_000,
};

/** Input went past one of `limits`, or is nested too deeply for the call stack. */
export class LimitError extends Error {
  override readonly name = "LimitError";
  declare readonly limit: keyof Limits;

  constructor(limit: keyof Limits, message: string) {
    super(message);
    this.limit = limit;
  }
}

export function exceeded(limits: Limits, limit: keyof Limits, what: string): LimitError {
  return new LimitError(limit, `${what}: limits.${limit} is ${limits[limit]}.`);
}

export function schemaTooDeep(limits: Limits): never {
  throw exceeded(limits, "maxSchemaDepth", "The schema is nested too deeply, or is circular");
}

/** Turns a stack overflow into a `LimitError`, and leaves other exceptions as they are. */
export function withoutOverflow(error: unknown): unknown {
  return error instanceof Error && /^(Maximum call stack|too much recursion)/.test(error.message)
    ? new LimitError("maxDepth", "The data or the schema is nested too deeply for the call stack, or is circular.")
    : error;
}
