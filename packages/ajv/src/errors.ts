import type { ErrorObject } from "./types/error-object.js";
import type { UriResolver } from "./types/options.js";
import { withoutEmptyFragment, withoutFragment } from "./uri.js";

/** The rejection of an `$async` schema. An asynchronous keyword may throw one to report its own errors. */
export class ValidationError extends Error {
  readonly errors: Partial<ErrorObject>[];
  readonly ajv = true;
  readonly validation = true;

  constructor(errors: Partial<ErrorObject>[]) {
    super("validation failed");
    this.errors = errors;
  }
}

/** Also admits that of the real Ajv, which a plugin may throw. */
export function isValidationError(error: unknown): error is ValidationError {
  const { ajv, validation } = Object(error) as Partial<ValidationError>;
  return ajv === true && validation === true;
}

export class MissingRefError extends Error {
  /** The whole reference, resolved. */
  readonly missingRef: string;
  /** The same without its fragment. */
  readonly missingSchema: string;

  constructor(resolver: Pick<UriResolver, "resolve">, baseId: string, reference: string, message?: string) {
    super(message ?? `can't resolve reference ${reference} from id ${baseId || "#"}`);
    this.missingRef = resolver.resolve(baseId, withoutEmptyFragment(reference));
    this.missingSchema = withoutFragment(this.missingRef);
  }
}
