import type { Issue, Params, Validator } from "@keywright/core";
import { explain } from "@keywright/messages";
import type { ErrorObject } from "./types/error-object.js";
import type { InstanceOptions } from "./types/options.js";
import type { AnySchemaObject } from "./types/schema.js";
import { nameInQuery, withoutFragment } from "./uri.js";
import type { Run } from "./walk/run.js";

const bound = (comparison: string) => (params: Params) => ({ comparison: comparison + (params.exclusive ? "" : "=") });
const dependency = ({ property, requiredBy }: Params) => ({ property: requiredBy, missingProperty: property });

/** Ajv's names for the params that programs look at. Keywright's own stay beside them. */
const AJV_PARAMS: { readonly [keyword: string]: (params: Params, issue: Issue) => object } = {
  type: (_params, { keywordValue }) => ({ type: keywordValue }),
  enum: ({ allowed }) => ({ allowedValues: allowed }),
  const: ({ expected }) => ({ allowedValue: expected }),
  minimum: bound(">"),
  exclusiveMinimum: bound(">"),
  maximum: bound("<"),
  exclusiveMaximum: bound("<"),
  multipleOf: ({ divisor }) => ({ multipleOf: divisor }),
  uniqueItems: ({ first, second }) => ({ i: second, j: first }),
  required: ({ property }) => ({ missingProperty: property }),
  dependencies: dependency,
  dependentRequired: dependency,
  additionalProperties: ({ property }) => ({ additionalProperty: property }),
  unevaluatedProperties: ({ property }) => ({ unevaluatedProperty: property }),
  propertyNames: ({ property }) => ({ propertyName: property }),
  oneOf: ({ passing }) => ({ passingSchemas: (passing as number[] | undefined)?.length ? passing : null }),
};

/** A location in a schema whose name has a fragment, spelt with that name. */
function asNamed(location: string): string {
  const document = withoutFragment(location);
  const name = nameInQuery(document);
  return name === undefined ? location : name + location.slice(document.length + 1);
}

function toError(issue: Issue, { messages, verbose }: InstanceOptions): ErrorObject {
  const { keyword, params, schemaLocation } = issue;
  return {
    instancePath: issue.instanceLocation,
    schemaPath: asNamed(schemaLocation),
    keyword: keyword === "false" ? "false schema" : keyword,
    params: { ...params, ...(Object.hasOwn(AJV_PARAMS, keyword) && AJV_PARAMS[keyword]?.(params, issue)) },
    ...(messages && { message: issue.message }),
    ...(verbose && { schema: issue.keywordValue, parentSchema: issue.schema as AnySchemaObject, data: issue.instance }),
  };
}

/** The issues that `explain` picks for data that a walk found invalid, as Ajv's errors. */
export function explained(
  validator: Validator,
  data: unknown,
  run: Run,
  options: InstanceOptions,
  prefix: string,
): ErrorObject[] {
  const errors = explain(validator.validate(data, { context: run.failures as never }).errors).flatMap((issue) => {
    const place = prefix + issue.instanceLocation;
    if (!Array.isArray(issue.cause)) return { ...toError(issue, options), instancePath: place };
    // The walk's own errors. An equal value may have failed elsewhere, and passed here.
    return (issue.cause as ErrorObject[]).filter(({ instancePath }) => `${instancePath}/`.startsWith(`${place}/`));
  });
  // Keywright sees no mistake if the walk's own changes have removed it.
  return errors.length > 0 ? [...new Set(errors)] : run.errors;
}
