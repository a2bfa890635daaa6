import type { Issue } from "./issue.js";

/** The data is invalid. Thrown by `assert`. */
export class ValidationError extends Error {
  override readonly name = "ValidationError";
  declare readonly errors: readonly Issue[];

  constructor(message: string, errors: readonly Issue[]) {
    super(message);
    this.errors = errors;
  }
}

/** The schema is wrong. In `errors` the schema document is the instance, so `instanceLocation` says where. */
export class SchemaError extends Error {
  override readonly name: string = "SchemaError";
  declare readonly errors: readonly Issue[];

  constructor(message: string, errors: readonly Issue[], options?: ErrorOptions) {
    super(message, options);
    this.errors = errors;
  }
}

/** A reference leads nowhere. */
export class UnresolvedReferenceError extends SchemaError {
  override readonly name: string = "UnresolvedReferenceError";
}

/** What to say when the user asks for a feature of the core that is not plugged in. */
export function needsPlugin(name: string): string {
  return `needs a plugin: add ${name}() from @keywright/core to plugins`;
}
