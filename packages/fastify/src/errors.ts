import { type Context, type Issue, LimitError, preview } from "@keywright/core";
import { explain } from "@keywright/messages";
import type { FastifySchemaValidationError } from "fastify";

export type ValidationErrors = FastifySchemaValidationError[];

/** The params that formatters and error handlers read, under the names that Fastify's default validator gives them. */
function usualParams({ keyword, params }: Issue): object | undefined {
  switch (keyword) {
    case "required":
    case "dependencies":
    case "dependentRequired":
      return { missingProperty: params.property };
    case "additionalProperties":
      return { additionalProperty: params.property };
    case "enum":
      return { allowedValues: params.allowed };
    case "const":
      return { allowedValue: params.expected };
    case "type":
      return { type: params.types?.toString() };
    default:
      return undefined;
  }
}

/** One plain, writable object for each mistake. */
export function toValidationErrors(issues: readonly Issue[], context: Context): ValidationErrors {
  return explain(issues, { context }).map((issue) => ({
    keyword: issue.keyword,
    instancePath: issue.instanceLocation,
    schemaPath: issue.schemaLocation,
    params: { ...issue.params, ...usualParams(issue) },
    message: issue.message,
  }));
}

/**
 * What an exception during a check means. Data beyond a limit is the client's mistake. Anything else is the server's,
 * unless it has a status: Fastify would answer a rejection with 400, and would take a falsy one for success.
 */
export function fromException(thrown: unknown): ValidationErrors | Error {
  if (thrown instanceof LimitError) {
    const message = thrown.limit === "maxDepth" ? "is nested too deeply" : "is too complex to check";
    return [{ keyword: "limit", instancePath: "", schemaPath: "#", params: { limit: thrown.limit }, message }];
  }
  const error: Error & { statusCode?: number } =
    thrown instanceof Error && Object.isExtensible(thrown)
      ? thrown
      : new Error(`A check failed with ${preview(thrown)}.`, { cause: thrown });
  error.statusCode ||= 500;
  return error;
}
