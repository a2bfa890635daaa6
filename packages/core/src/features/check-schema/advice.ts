import { SchemaError, UnresolvedReferenceError } from "../../api/errors.js";
import type { Issue } from "../../api/issue.js";
import type { Compilation } from "../../compile/compilation.js";
import { FullFailure } from "../../issues/failure.js";
import { Frame } from "../../issues/frame.js";
import { createIssue } from "../../issues/issue.js";
import { describeSchemaIssues } from "../../issues/schema-error.js";
import { splitFragment } from "../../json/uri.js";
import { createHooks } from "../../registry/hooks.js";
import { faultOf } from "./fault.js";

/** The issue of an error that `schemaError` made. */
function kernelIssueOf({ errors: [issue, ...others] }: SchemaError): Issue | undefined {
  return issue && others.length === 0 && !issue.hooks && issue.message === issue.params.reason ? issue : undefined;
}

/** The same error in the words of the `advice` hook. Any other exception is returned as it is. */
export function withAdvice(error: unknown, compilation: Compilation): unknown {
  const { advice } = compilation.hooks;
  // While documents are on their way, `compileAsync` drops the error and tries again.
  if (!(error instanceof SchemaError) || !advice.isUsed() || compilation.loader.retrieval.pending.length > 0)
    return error;
  const Class = [SchemaError, UnresolvedReferenceError].find((Class) => Class === error.constructor);
  const issue = Class && kernelIssueOf(error);
  const fault = issue && faultOf(error, issue, compilation);
  if (!fault) return error;

  // The compiler's own `message` hook would take this for an issue in data, and apply the schema's templates to it.
  const hooks = createHooks();
  hooks.message.tap("advice", (_earlier, _issue, wording) => advice.call(issue.message, fault, wording));
  const { application, keyword, params, instancePath: at, cause } = issue;
  const { location } = application.subschema;
  const frame = Frame.detached(issue.schema, location, application.instance);
  const advised = createIssue(frame, keyword, FullFailure.from({ at, params, cause }), { hooks, wording: undefined });
  if (advised.message === issue.message) return error;
  const options = cause === undefined ? undefined : { cause };
  return new Class(describeSchemaIssues(splitFragment(location)[0], [advised]), [advised], options);
}
